/** A host name as a mail client would spot it, with its scheme if it has one. */
const LINK =
  /(?<![\p{L}\d@.-])(?:(h)tt(ps?:\/\/))?([\p{L}\d-]{1,63}(?:\.[\p{L}\d-]{1,63}){1,20})/giu;
const HOST_END = /\.(\p{L}[\p{L}\d-]+)$|^[\d.]{7,}$/u;

/** Writes links so that no mail client makes them live: hxxps://example[.]org/path. */
export function defang(text: string): string {
  const quiet = text.replace(LINK, (whole, h = "", rest = "", host: string, at: number) => {
    const isAddress = text[at + whole.length] === "@";
    const isFile = text[at - 1] === "/" && text[at - 2] !== "/";
    if (!h && (isAddress || isFile || !HOST_END.test(host))) return whole;
    return (h ? `${h}xx${rest}` : "") + host.replaceAll(".", "[.]");
  });
  return quiet.replace(/(h)tt(ps?:\/\/)/gi, "$1xx$2");
}
