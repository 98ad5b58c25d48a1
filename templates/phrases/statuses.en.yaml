# What each prohibition bans, to follow "cannot be".
ban:
  serverUpdateProhibited: changed
  serverTransferProhibited: transferred
  serverRenewProhibited: renewed
  serverDeleteProhibited: deleted

warning:
  pending-status: >-
    The directory shows an action pending on the domain, and until that ends the registry may refuse
    {{join barred}}. Set the other statuses now. Then reject the action if you can, and set the rest.
