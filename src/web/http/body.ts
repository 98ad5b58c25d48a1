import { refuse, type RequestContext } from "../site.js";

export const MEGABYTE = 1 << 20;
/** A browser shows no answer until it has sent everything, so some excess is read and dropped. */
const MOST_DROPPED = 100 * MEGABYTE;
/** Past this much in all the bodies that are arriving, only those with no large file are kept. */
const MOST_HELD = 200 * MEGABYTE;
const SMALL = MEGABYTE / 4;

let held = 0;

/** A route reads the body only once it has admitted the visitor, so a refusal costs no memory. */
export async function bodyOf(c: RequestContext, most: number): Promise<Buffer<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  let [size, kept] = [0, 0];
  try {
    for await (const chunk of (c.req.raw.body ?? []) as AsyncIterable<Uint8Array>) {
      size += chunk.length;
      if (size > most + MOST_DROPPED) break;
      if (size > most || (size > SMALL && held > MOST_HELD)) continue;
      chunks.push(chunk);
      kept += chunk.length;
      held += chunk.length;
    }
  } catch {
    refuse(400);
  } finally {
    held -= kept;
  }
  if (size > most) refuse(413);
  return kept < size ? refuse(429) : Buffer.concat(chunks);
}
