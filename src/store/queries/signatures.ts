import type { Db } from "../database.js";

/** Whether an earlier mail than this one had the same signed content. */
export async function wasSignedBefore(db: Db, digest: string, mailId: string): Promise<boolean> {
  const sql = "SELECT FROM mails WHERE reading #>> '{signature,digest}' = $1 AND id < $2 LIMIT 1";
  return (await db.query<unknown[]>(sql, [digest, mailId])).length > 0;
}
