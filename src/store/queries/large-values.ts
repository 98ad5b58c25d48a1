import type { Db } from "../database.js";
import { tidily } from "../large-mail.js";

// The driver makes several copies of a value, and reads bytes as hexadecimal text. So a large one goes in pieces.

export const PIECE_BYTES = 2 << 20;

export const RAW_MAIL = { table: "mails", column: "raw", key: "id" } as const;
export const RAW_NOTICE = { table: "notices", column: "raw", key: "id" } as const;
export const ENCLOSURE = { table: "enclosures", column: "content", key: "sha256" } as const;

type Place = typeof RAW_MAIL | typeof RAW_NOTICE | typeof ENCLOSURE;

/** Gives `write` an SQL expression for these bytes, which wait in a large object until it has finished. */
export function withPieces<T>(
  db: Db,
  bytes: Buffer,
  write: (db: Db, value: string) => Promise<T>,
): Promise<T> {
  return db.transaction(async (db) => {
    const [{ id }] = await db.query<[{ id: number }]>("SELECT lo_create(0) AS id");
    for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
      await db.query("SELECT lo_put($1, $2, $3)", [id, at, bytes.subarray(at, at + PIECE_BYTES)]);
    }
    const result = await write(db, `lo_get(${id})`);
    await db.query("SELECT lo_unlink($1)", [id]);
    return result;
  });
}

/** Undefined if there is no such row, and null if it has no value. */
export async function readBytes(
  db: Db,
  { table, column, key }: Place,
  id: string,
): Promise<Buffer | null | undefined> {
  const sql = `SELECT octet_length(${column}) AS length, substring(${column} FROM $2::integer FOR ${PIECE_BYTES}) AS piece
    FROM ${table} WHERE ${key} = $1`;
  const from = async (at: number) =>
    (await db.query<{ length: number; piece: Buffer | null }[]>(sql, [id, at + 1]))[0];
  const first = await from(0);
  if (!first?.piece || first.length <= PIECE_BYTES) return first?.piece;
  return tidily(first.length, async () => {
    const whole = Buffer.allocUnsafe(first.length);
    for (let at = 0; at < whole.length; at += PIECE_BYTES) {
      const next = at === 0 ? first : await from(at);
      if (!next?.piece || next.length !== whole.length)
        throw new Error(`Row ${id} of ${table} changed while it was read.`);
      next.piece.copy(whole, at);
    }
    return whole;
  });
}
