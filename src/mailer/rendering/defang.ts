/** A host name as a mail client would spot it, with its scheme if it has one. */
const HOST =
  /(?<![\p{L}\d]|[\p{L}\d]-{1,3}|[\p{L}\d-]\.)(?:(h)tt(ps?:\/\/))?([\p{L}\d][\p{L}\d-]{0,62}(?:\.[\p{L}\d-]{1,63}){1,20})/giu;
const HOST_END = /\.(\p{L}[\p{L}\d-]+)$|^[\d.]{7,}$/u;
/** No top-level domain has one of these names. */
const FILE =
  /^(?!www\.)[^.]+\.(php\d?|[sx]?html?|aspx?|jsp|cgi|js|css|json|xml|txt|png|jpe?g|gif|svg|pdf|exe|apk)$/i;

/** Writes links so that no mail client makes them live: hxxps://example[.]org/path. */
export function defang(text: string): string {
  return text.replace(/\S+/g, defangWord);
}

/** Mail clients also find a host that stands in another link's path, query or user name. */
function defangWord(word: string): string {
  if (!/\.|:\/\//.test(word)) return word;
  const path = word.indexOf("/");
  const quiet = word.replace(HOST, (whole, h = "", rest = "", host: string, at: number) => {
    const isInLink = path >= 0 && path < at;
    const isAddress = word[at + whole.length] === "@" || word[at - 1] === "@";
    const isSpared = isInLink ? FILE.test(host) : isAddress;
    if (!h && (isSpared || !HOST_END.test(host))) return whole;
    return (h ? `${h}xx${rest}` : "") + host.replaceAll(".", "[.]");
  });
  return quiet.replace(/(h)tt(ps?:\/\/)/gi, "$1xx$2");
}
