const LATIN = "aceopxykABCEHKMOPTX";
const CYRILLIC = "асеорхукАВСЕНКМОРТХ";
const HOST = /(?<![\p{L}\d.-])[\p{L}\d-]{1,63}(\.[\p{L}\d-]{1,63}){1,5}/gu;

/** A machine that reads both alphabets mixes up their like letters, so a name is put into the one that most of it has. */
export function withScriptsMended(text: string): string {
  return text.replace(HOST, (host) => {
    const [latin, cyrillic] = [/[a-z]/gi, /\p{sc=Cyrl}/gu].map(
      (letters) => host.match(letters)?.length ?? 0,
    );
    const [from, to] = latin! < cyrillic! ? [LATIN, CYRILLIC] : [CYRILLIC, LATIN];
    return [...host].map((letter) => to[from.indexOf(letter)] ?? letter).join("");
  });
}
