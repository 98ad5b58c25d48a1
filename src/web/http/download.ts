import { refuse, type RequestContext } from "../site.js";

/** Whatever the file says it is, the browser saves it and opens nothing. */
export function download(c: RequestContext, files: { filename?: string; content: Buffer }[]) {
  const { filename = "file", content } = files[Number(c.req.param("place"))] ?? refuse(404);
  const name = filename.replace(/[\p{C}/\\]/gu, "_");
  // RFC 8187 section 3.2.1 leaves these out of attr-char, and encodeURIComponent does not.
  const encoded = encodeURIComponent(name).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  return c.body(new Uint8Array(content), 200, {
    "Content-Type": "application/octet-stream",
    "Content-Disposition": `attachment; filename*=UTF-8''${encoded}`,
  });
}
