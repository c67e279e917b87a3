/** A playground's program as the fragment of an address: `#1.` for the version, then JSON in URL-safe Base64. */
import { mainFileOf, type Trial, type TrialFile } from "./trial";

const VERSION = "1.";

export function fragmentOf(trial: Trial): string {
  const bytes = Array.from(new TextEncoder().encode(JSON.stringify(trial)), (byte) => String.fromCharCode(byte));
  return `#${VERSION}${btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replace(/=+$/, "")}`;
}

/** Undefined if the fragment holds no program, as when an address has been cut short. */
export function trialIn(fragment: string): Trial | undefined {
  if (!fragment.startsWith(`#${VERSION}`)) return undefined;
  try {
    const bytes = atob(
      fragment
        .slice(VERSION.length + 1)
        .replaceAll("-", "+")
        .replaceAll("_", "/"),
    );
    const value: unknown = JSON.parse(new TextDecoder().decode(Uint8Array.from(bytes, (each) => each.charCodeAt(0))));
    return isTrial(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

const isText = (value: unknown) => typeof value === "string";
const areTexts = (value: unknown) => Array.isArray(value) && value.every(isText);

function isTrial(value: unknown): value is Trial {
  const { files, main, flags, input = "", arguments: words = [], variables = {} } = value as Partial<Trial>;
  const isFile = ({ path, text }: TrialFile) => isText(path) && isText(text);
  const hasMain = Array.isArray(files) && files.every(isFile) && isText(main) && mainFileOf({ files, main });
  return Boolean(hasMain) && isText(input) && [flags, words, Object.values(variables)].every(areTexts);
}
