/** Everything that Cucumber loads, in the order of docs/steps.md. */
import "../support/hooks";
import "./snippets";
import "./behaviour";
import "./files";
import "./http";
