import type { MigrationInterface, QueryRunner } from "typeorm";

/** Stored readings, the reason for each mail's place, mail set aside, and limits on notices. */
export class Placing implements MigrationInterface {
  readonly name = "Placing1797724800000";

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(MAILS);
    await runner.query(CASES);
    await runner.query(NOTICES);
  }

  down(): Promise<void> {
    return Promise.reject(new Error("The desk's records are never dropped by a migration."));
  }
}

const MAILS = String.raw`
  ALTER TABLE mails
    ADD reading jsonb, ADD reading_version integer, ADD message_id text, ADD reason text;

  -- Whatever was ranked without a stored reading is read again.
  UPDATE mails SET rank = 3, topics = NULL WHERE state IN ('pending', 'quarantined');

  UPDATE mails SET message_id = substring(
      encode(substring(raw FOR 32768), 'escape') FROM '(?in)^message-id:\s*<([!-;=?-~]{1,250})>')
    WHERE state = 'handled' AND cardinality(refs) > 0;

  UPDATE mails SET state = 'aside', reason = CASE outcome
      WHEN 'spam' THEN 'spam' WHEN 'own mail' THEN 'own-mail' WHEN 'automatic reply' THEN 'machine'
      WHEN 'unmatched' THEN 'arbitrator-unmatched' WHEN 'bounce' THEN 'stray-report'
      WHEN 'delivery report' THEN 'stray-report' ELSE 'case-purged' END
    WHERE state = 'handled' AND outcome NOT IN ('command', 'mistake', 'unconfirmed')
      AND NOT EXISTS (SELECT FROM cases WHERE ref = ANY(refs));

  CREATE INDEX mails_by_receipt ON mails (received_at, id) WHERE state = 'pending';
  CREATE INDEX mails_aside ON mails (id) WHERE state = 'aside';
  CREATE INDEX mails_by_message_id ON mails (message_id, id) WHERE message_id IS NOT NULL;
  CREATE INDEX mails_by_sender ON mails (sender, id);
`;

const CASES = `
  ALTER TABLE cases RENAME notified TO personal_addresses;
  UPDATE cases SET personal_addresses = array_remove(ARRAY[
      coalesce(state #>> '{contacts,registrant}', state #>> '{holder,registrantEmail}'),
      state #>> '{contacts,representative}',
      state #>> '{expertReview,address}'
    ], NULL) || ARRAY(SELECT jsonb_array_elements_text(state #> '{appeal,panelists}'))
    WHERE active;

  ALTER TABLE complaints ADD vouched boolean NOT NULL DEFAULT false;
`;

const NOTICES = String.raw`
  ALTER TABLE notices ADD counted_as text, ADD counted_at timestamptz;
  UPDATE notices SET counted_at = created_at,
      counted_as = 'answers ' || regexp_replace(recipient, '\+[^@]*@', '@')
    WHERE automatic AND role <> 'staff'
      AND created_at > (SELECT max(created_at) FROM notices) - interval '30 days';
  CREATE INDEX notices_counted ON notices (counted_as, counted_at) WHERE counted_at IS NOT NULL;
`;
