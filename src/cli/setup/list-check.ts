import { describeColumns } from "../../registry/list/columns.js";
import { DomainList, type ListSource } from "../../registry/list/domain-list.js";
import type { ListedDomain } from "../../registry/list/row-reader.js";
import { stageList } from "../../registry/list/staging.js";
import { serves, type Policy } from "../../rules/policy.js";
import type { Db } from "../../store/database.js";
import { counted } from "../output/print.js";
import { CheckWarning } from "./check.js";

/** Reads the list as the desk would, and keeps none of it. Only the database can find repeated names. */
export async function checkList(source: ListSource, policies: Policy[], db?: Db): Promise<string> {
  const list = new DomainList(source);
  const bare = new Set(policies);
  const onRow = ({ name }: ListedDomain) => {
    for (const policy of bare) if (serves(policy, name)) bare.delete(policy);
  };
  const size = db
    ? counted(await db.transaction((db) => stageList(db, list, onRow)), "domain")
    : counted(await countRows(list, onRow), "row");

  const zones = [...bare].map(({ name }) => name).join(", ");
  const finding = zones ? `it lists no domain in the zones of ${zones}` : `it lists ${size}`;
  const columns = list.headers.map(({ sheet, columns }) =>
    sheet ? `Sheet "${sheet}". ${describeColumns(columns)}` : describeColumns(columns),
  );
  const faults = list.faults.lines;
  const heading = faults.length > 0 ? ["These count as unknown:"] : [];
  const outline = [`${finding}.`, ...columns, ...mediaNotes(list, policies), ...heading].join(" ");
  const report = [outline, ...faults].join("\n        ");
  if (bare.size > 0 || faults.length > 0) throw new CheckWarning(report);
  return report;
}

function mediaNotes({ headers }: DomainList, policies: Policy[]): string[] {
  const matters = policies.some(({ clauses }) => clauses.media);
  const isLacking = headers.some(({ columns }) => !columns.places.has("media"));
  return matters && isLacking ? ["It does not say which domains are media outlets."] : [];
}

async function countRows(list: DomainList, onRow: (row: ListedDomain) => void): Promise<number> {
  let rows = 0;
  for await (const row of list.domains()) {
    onRow(row);
    rows += 1;
  }
  return rows;
}
