/** RFC 4155: the sender, then a date with a time. A sentence that starts with "From " has none. */
const SEPARATOR = /^From \S.* \d\d?:\d\d.*\r?\n$/;
const LONGEST_SEPARATOR = 1000;

type Chunks = AsyncIterable<Buffer> | Iterable<Buffer>;

/** The mails of an mbox, one at a time. Anything else is one mail, unchanged. */
export async function* splitMbox(chunks: Chunks): AsyncIterable<Buffer> {
  const mail: Buffer[] = [];
  let isMbox: boolean | undefined;
  // A blank line is held back, since the one before a separator is no part of the mail.
  let blank: Buffer[] = [];
  for await (const block of wholeLines(chunks)) {
    const lines = isMbox === false ? [] : linesOf(block);
    if (isMbox === undefined && (isMbox = isSeparator(lines[0]!))) lines.shift();
    if (!isMbox) mail.push(block);
    let kept: Buffer[] = [];
    for (const line of isMbox ? lines : []) {
      if (blank.length > 0 && isSeparator(line)) {
        yield Buffer.concat([...mail.splice(0), ...kept]);
        [kept, blank] = [[], []];
        continue;
      }
      kept.push(...blank);
      blank = isBlank(line) ? [line] : [];
      if (blank.length === 0) kept.push(unescaped(line));
    }
    // An object for each line of a large mail would take more memory than its bytes do.
    if (kept.length > 0) mail.push(Buffer.concat(kept));
  }
  yield Buffer.concat([...mail.splice(0), ...blank]);
}

/** The same bytes, in blocks that end with a line. */
async function* wholeLines(chunks: Chunks): AsyncIterable<Buffer> {
  const unfinished: Buffer[] = [];
  for await (const chunk of chunks) {
    const end = chunk.lastIndexOf(0x0a) + 1;
    if (end > 0 && unfinished.length === 0) yield chunk.subarray(0, end);
    else if (end > 0) yield Buffer.concat([...unfinished.splice(0), chunk.subarray(0, end)]);
    if (end < chunk.length) unfinished.push(chunk.subarray(end));
  }
  if (unfinished.length > 0) yield Buffer.concat(unfinished);
}

function linesOf(block: Buffer): Buffer[] {
  const lines: Buffer[] = [];
  for (let start = 0; start < block.length;) {
    lines.push(block.subarray(start, (start = block.indexOf(0x0a, start) + 1 || block.length)));
  }
  return lines;
}

function isSeparator(line: Buffer): boolean {
  const possible = line[0] === 0x46 && line.length < LONGEST_SEPARATOR;
  return possible && SEPARATOR.test(line.toString("latin1"));
}

function isBlank(line: Buffer): boolean {
  return line.length <= 2 && line.toString().trim() === "";
}

function unescaped(line: Buffer): Buffer {
  const escaped = line[0] === 0x3e && /^>+From /.test(line.toString("latin1", 0, 100));
  return escaped ? line.subarray(1) : line;
}
