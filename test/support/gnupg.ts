import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const hasGnupg = spawnSync("gpg", ["--version"]).status === 0;

/** GnuPG with a home of its own. Each key is known by its address. */
export class Gnupg {
  home = mkdtempSync(join(tmpdir(), "gpg-"));

  constructor() {
    writeFileSync(join(this.home, "gpg-agent.conf"), "s2k-count 65536\n");
  }

  run(args, input = undefined, passphrase = "") {
    const own = ["--homedir", this.home, "--batch", "--pinentry-mode", "loopback"];
    const options = { input, stdio: "pipe" };
    return execFileSync("gpg", [...own, "--passphrase", passphrase, ...args], options);
  }

  newKey(address, { type = "ed25519", life = "never", passphrase = "", more = [] } = {}) {
    const args = [...more, "--quick-generate-key", `Sample Key <${address}>`, type, "sign", life];
    this.run(args, undefined, passphrase);
  }

  publicKeys(...addresses) {
    return this.run(["--armor", "--export", ...addresses]).toString();
  }

  clearsign(address, text, more = []) {
    return this.run([...more, "--local-user", address, "--clearsign"], text);
  }

  /** A PGP/MIME body, with its Content-Type. */
  signEntity(address, entity) {
    const signature = this.run(["--local-user", address, "--armor", "--detach-sign"], entity);
    const type = 'multipart/signed; protocol="application/pgp-signature";\r\n boundary="=s="';
    const second = `Content-Type: application/pgp-signature\r\n\r\n${signature}`;
    return `Content-Type: ${type}\r\n\r\n--=s=\r\n${entity}\r\n--=s=\r\n${second}\r\n--=s=--\r\n`;
  }

  /** GnuPG's status lines for a PGP/MIME mail. It throws unless the signature is good. */
  verify(raw) {
    const boundary = /multipart\/signed[^]*?boundary="(.+?)"/.exec(raw)[1];
    const [, content, signature] = raw.toString("latin1").split(`\r\n--${boundary}`);
    const path = join(this.home, "signature.asc");
    writeFileSync(path, signature.slice(signature.indexOf("-----BEGIN")));
    const signed = Buffer.from(content.slice(2), "latin1");
    return this.run(["--status-fd", "1", "--verify", path, "-"], signed).toString();
  }

  close() {
    spawnSync("gpgconf", ["--homedir", this.home, "--kill", "gpg-agent"]);
    rmSync(this.home, { recursive: true, force: true });
  }
}
