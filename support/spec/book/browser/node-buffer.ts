/** What the bundler gives the compiler in place of Node's `Buffer` and `node:buffer`. */
export { Buffer } from "buffer/";

export function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
