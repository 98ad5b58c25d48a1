import { Readable } from "node:stream";
import { setImmediate as breather } from "node:timers/promises";

const PIECE = 1 << 18;

/** Given a large buffer at once, nodemailer copies it whole at each step of its encoding. */
export function inPieces(bytes: Buffer): Buffer | Readable {
  return bytes.length <= PIECE ? bytes : Readable.from(piecesOf(bytes), { objectMode: false });
}

async function* piecesOf(bytes: Buffer): AsyncGenerator<Buffer> {
  for (let at = 0; at < bytes.length; at += PIECE) yield breather(bytes.subarray(at, at + PIECE));
}
