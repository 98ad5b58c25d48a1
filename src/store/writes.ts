import type { EntitySchema, ObjectLiteral } from "typeorm";
import type { Db } from "./database.js";

/** PostgreSQL takes at most 65,535 parameters in one statement. */
const ROWS_AT_ONCE = 500;

type Write<Row> = (db: Db, rows: Row[]) => Promise<void>;
type Column = ReturnType<typeof columnsOf>[number];

/** Adds rows to the table. `onConflict` says what becomes of one whose key is taken. */
export function inserting<Row extends ObjectLiteral>(
  entity: EntitySchema<Row>,
  onConflict = "",
): Write<Omit<Row, "id">> {
  return writing(entity, (table, columns, values) => {
    const names = columns.map(nameOf).join();
    return `INSERT INTO ${table} (${names}) VALUES ${values} ${onConflict}`;
  });
}

/** Sets these columns in the rows with these ids. */
export function updating<Row extends { id: string }, Key extends keyof Row>(
  entity: EntitySchema<Row>,
  keys: Key[],
): Write<Pick<Row, Key | "id">> {
  return writing(
    entity,
    (table, columns, values) => {
      const names = columns.map(nameOf);
      const changes = names.slice(1).map((name) => `${name} = given.${name}`);
      return `UPDATE ${table} SET ${changes.join()}
        FROM (VALUES ${values}) AS given (${names.join()}) WHERE ${table}.id = given.id`;
    },
    ["id", ...keys] as string[],
  );
}

/** The statement is written here because TypeORM's builder takes longer than PostgreSQL does. */
function writing<Row extends ObjectLiteral>(
  entity: EntitySchema,
  statement: (table: string, columns: Column[], values: string) => string,
  keys?: string[],
): Write<Row> {
  return async (db, rows) => {
    for (let start = 0; start < rows.length; start += ROWS_AT_ONCE) {
      const columns = columnsOf(db, entity, keys);
      const { values, parameters } = valuesOf(db, columns, rows.slice(start, start + ROWS_AT_ONCE));
      await db.query(statement(entity.options.name, columns, values), parameters);
    }
  };
}

function columnsOf(db: Db, entity: EntitySchema, keys?: string[]) {
  const { columns } = db.dataSource.getMetadata(entity);
  return columns.filter((column) => keys?.includes(column.propertyName) ?? !column.isGenerated);
}

function nameOf(column: Column): string {
  return `"${column.databaseName}"`;
}

function valuesOf(db: Db, columns: Column[], rows: ObjectLiteral[]) {
  const { driver } = db.dataSource;
  const parameters: unknown[] = [];
  const place = (row: ObjectLiteral, column: Column) => {
    const value: unknown = row[column.propertyName];
    if (value === undefined) return "DEFAULT";
    const type = String(column.type) + (column.isArray ? "[]" : "");
    return `$${parameters.push(driver.preparePersistentValue(value, column))}::${type}`;
  };
  const values = rows.map((row) => `(${columns.map((column) => place(row, column)).join()})`);
  return { values: values.join(), parameters };
}
