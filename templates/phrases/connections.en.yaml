# What staff are told of the mailboxes and of sending.
trouble:
  mailbox: A mailbox cannot be read
  sending: Mail is not going out

trouble-ended:
  mailbox: The mailbox can be read again
  sending: Mail is going out again

trouble-harm:
  mailbox: >-
    Complaints and commands are waiting there unseen, and their deadlines are running. Watch it by
    hand until this is mended. "docket doctor" says how.
  sending: Notices are waiting, and may be late. None is lost. "docket outbox" lists them.

trouble-label:
  senders: Sent from
