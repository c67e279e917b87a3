/** Reads the options that a user gives for the C compiler, as gcc and clang do. */
import { Failure } from "../diagnostics/failure";

/** One option: its word, then its value if that is a word of its own, as in `-I DIR`. */
export type COption = readonly string[];

const TAKES_NEXT_WORD = new Set(
  `-A -B -D -F -I -L -T -U -e -l -u -x -z -MF -MQ -MT -Xassembler -Xclang -Xlinker -Xpreprocessor -arch -framework
   -idirafter -imacros -include -iprefix -iquote -isysroot -isystem -iwithprefix -iwithprefixbefore -mllvm -rpath -specs
   -target --define-macro --include --include-directory --library-directory --param --specs --sysroot`.split(/\s+/),
);

/** Options whose whole effect is in their text. Any other may name a file that changes. */
const SELF_CONTAINED =
  /^-(O\w*|g\w*|w|W(?![lpa],)[\w=-]+|f(?!profile|plugin)[\w=,-]+|m[\w=.-]+|std=\w+|[DU] ?\w+(=\w*)?|pedantic|l ?m|l ?curl)$/;

/** Options that choose the machine, the system's headers or the kind of code, in which all objects must agree. */
const FOR_EVERY_OBJECT =
  /^-(f(no-)?(sanitize|pic|pie|PIC|PIE|omit-frame-pointer)|[mgIB]|i(dirafter|sysroot|system)|arch|pthread|-include-directory|-?(specs|sysroot|target))/;

export function groupOptions(words: readonly string[]): COption[] {
  const options: COption[] = [];
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    if (!TAKES_NEXT_WORD.has(word)) options.push([word]);
    else if (++index < words.length) options.push([word, words[index]]);
    else throw new Failure(`the C compiler's option ${word} needs a value: quote the two, as in -gcc '${word} VALUE'`);
  }
  return options;
}

/** Whether a build with this option may be cached. */
export function isSelfContained(option: COption): boolean {
  return SELF_CONTAINED.test(option.join(" "));
}

/** Those of a program's options that its runtime is compiled with too. */
export function runtimeOptions(options: readonly COption[]): COption[] {
  return options.filter(([word]) => FOR_EVERY_OBJECT.test(word));
}
