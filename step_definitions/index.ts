/** Everything that Cucumber loads, in the order of docs/steps.md. */
import "../support/hooks";
import "./snippets";
import "./behaviour";
import "./files";
import "./http";

// Cucumber's `snippetSyntax` is the default export of a module, and this one is loaded anyway.
export { NearestStep as default } from "../support/vocabulary";
