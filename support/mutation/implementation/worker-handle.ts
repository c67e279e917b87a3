/** Starts a worker when one is needed, and replaces one that dies or hangs. */
import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { dirSync } from "tmp-promise";
import { PACKAGE_ROOT } from "../../../compiler/project/installation";
import type { BuiltSubject } from "./subjects";
import type { Greeting, Reply, Request } from "./worker";

/** A fault can make the compiler or a program allocate without end. In megabytes. */
const MOST_MEMORY = 2048;

export class WorkerHandle {
  private running?: { readonly child: ChildProcess; readonly greeting: Greeting; readonly temporary: string };

  constructor(private readonly built: BuiltSubject) {}

  async greeting(): Promise<Greeting> {
    return (await this.start()).greeting;
  }

  async ask(request: Request): Promise<Reply> {
    const { child } = await this.start();
    return new Promise((resolve) => {
      const end = (reply: Reply) => {
        clearTimeout(timer);
        child.off("message", end).off("exit", died);
        resolve(reply);
      };
      const lost = (reason: string) => {
        this.stop();
        end({ status: "FAILED", reason });
      };
      const died = () => lost("The implementation crashed.");
      // The steps stop a build and a program themselves, each at the limit. This is for a loop in the interpreter.
      const timer = setTimeout(() => lost("The implementation did not end."), request.seconds * 2500);
      child.on("message", end).on("exit", died).send(request);
    });
  }

  stop(): void {
    if (!this.running) return;
    this.running.child.kill("SIGKILL");
    rmSync(this.running.temporary, { recursive: true, force: true, maxRetries: 3 });
    this.running = undefined;
  }

  private async start() {
    if (this.running) return this.running;
    const { folder, subject } = this.built;
    const temporary = dirSync({ prefix: "lisaac-mutants", keep: true }).name;
    const child = fork(join(folder, "worker.js"), [subject], {
      cwd: PACKAGE_ROOT,
      execArgv: [`--max-old-space-size=${MOST_MEMORY}`, "--max-semi-space-size=32"],
      env: {
        ...process.env,
        TMPDIR: temporary,
        LISC_HEAP_LIMIT: String(MOST_MEMORY),
        // What faulty compilers build would push everything else out of the user's cache.
        LISC_CACHE_DIR: join(folder, "..", "cache"),
        LISC_CACHE_LIMIT: "2048",
      },
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    let said = "";
    child.stderr?.on("data", (text) => (said = (said + String(text)).slice(-2000)));
    const [first] = (await Promise.race([once(child, "message"), once(child, "close")])) as [Greeting | number | null];
    if (first === null || typeof first === "number") {
      throw new Error(`the worker for the ${subject} did not start:\n${said}`);
    }
    return (this.running = { child, greeting: first, temporary });
  }
}
