import type { Db } from "./database.js";

/** Unless `commit`, the work is rolled back at its end, and so only shows what it would do. */
export async function transactionOrDryRun<T>(
  db: Db,
  commit: boolean,
  work: (db: Db) => Promise<T>,
): Promise<T> {
  const runner = db.queryRunner ?? db.dataSource.createQueryRunner();
  await runner.startTransaction();
  try {
    const result = await work(runner.manager);
    await (commit ? runner.commitTransaction() : runner.rollbackTransaction());
    return result;
  } catch (error) {
    await runner.rollbackTransaction();
    throw error;
  }
}
