import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { cataloguePage } from "../compiler/diagnostics/catalogue-page";

writeFileSync(join(__dirname, "..", "docs", "diagnostics.md"), cataloguePage());
