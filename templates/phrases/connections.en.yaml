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
  mails: Mails in all

unfetched:
  stuck: A mail cannot be fetched from the mailbox
  still-stuck: A mail still cannot be fetched from the mailbox
  fetched: The mail that was stuck has now been fetched
  gone: The mail that was stuck is no longer in the mailbox

unfetched-next:
  stuck: >-
    The server lists this mail but will not hand it over. It may be a complaint or an appeal whose
    deadline is running. Open it in your mail program, and if it matters, forward it to the desk.
    The desk goes on with the other mail, and keeps trying this one until it comes or is deleted.
  fetched: It is handled as of the time when it reached the mailbox.
  gone: >-
    It was deleted or moved, or the folder was rebuilt and is being read afresh. Make sure that
    someone has seen it, since the desk no longer asks for it by this number.

probe:
  title: A test of the desk's mail
  reply: >-
    Please answer this mail now, from your usual mail program. Type only #status on the first line,
    and leave your signature and the quoted text as they are. That changes no case, and shows
    whether your commands will get through.
  ignore: The desk sent this to itself, to see how its mail arrives. Nothing needs to be done.
  link: This link is a part of the test, and leads nowhere
