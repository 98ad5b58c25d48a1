# The words of the digest, and of the links from mail to pages.
digest:
  awaited: The registry has not confirmed the change yet.
  title: "Digest for {{day this.day}}"
  more: "And {{more}} more."
  unpublished: "Decisions that still wait for you to approve their public text: {{join unpublished}}."
  how: >-
    A button writes to the desk about its one case: send it as it is to get the whole case, or put
    another command in its place. A reply to this mail acts only on a case whose reference you add
    to the subject. This digest was made on {{when this.day}}, and its times are in that zone.
  aside: >-
    Mail set aside in the last day: {{fresh}}, and in all: {{total}}. Reply #aside to list it.

urgency: { overdue: Overdue, today: Due today, week: Due this week, waiting: Waiting on others }

digest-count:
  overdue: "{{total}} overdue"
  today: "{{total}} due today"
  week: "{{total}} this week"
  waiting: "{{total}} waiting"

link:
  status: See where this stands (the link is for you alone)
  board: Open the board
  sign-in-title: Your link to the board
  sign-in: Sign in
  sign-in-terms: >-
    The link works once, for {{minutes}} minutes. Do not forward this mail. If you did not ask for
    it, you need do nothing.
  case: Open the case page
