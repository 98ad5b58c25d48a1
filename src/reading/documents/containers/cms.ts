import { fromBER, type AsnType, type Constructed, type ObjectIdentifier } from "asn1js";
import { Unopened } from "../contents.js";

const SIGNED_DATA = "1.2.840.113549.1.7.2";
const SEQUENCE = 0x30;
/** A streaming signer cuts the content into pieces of as little as 1,000 bytes. */
const MOST_NODES = 100_000;

/** What signed data holds (RFC 5652 section 5), or null for a detached signature. It checks no signature. */
export function signedContent(file: Buffer): Buffer | null {
  const bytes = file[0] === SEQUENCE ? file : fromBase64(file);
  const limits = { maxNodes: MOST_NODES, maxContentLength: bytes.length };
  const { offset, result } = fromBER(bytes, { ...limits, parseEmbedded: false, copyInput: false });
  if (offset < 0) throw new Unopened("damaged");
  const [type, wrapped] = within(result);
  if ((type as ObjectIdentifier).getValue() !== SIGNED_DATA) throw new Unopened("encrypted");
  const [, , encapsulated] = within(within(wrapped)[0]);
  if (!encapsulated) throw new Unopened("damaged");
  const [, content] = within(encapsulated);
  return content ? Buffer.concat(octetsOf(content)) : null;
}

function fromBase64(file: Buffer): Buffer {
  return Buffer.from(file.toString("latin1").replace(/-----[A-Z\d ]+-----/g, ""), "base64");
}

function within(node: AsnType | undefined): AsnType[] {
  return node?.idBlock.isConstructed ? (node as Constructed).valueBlock.value : [];
}

function octetsOf(node: AsnType): Uint8Array[] {
  if (node.idBlock.isConstructed) return within(node).flatMap(octetsOf);
  return [(node.valueBlock as { valueHexView: Uint8Array }).valueHexView];
}
