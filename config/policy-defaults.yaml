# What a policy has unless its own file says otherwise.
grounds:
  no-domain:
  outside-zone:
  unregistered:
  unclear:
  inaccurate:
  incomplete:
  irrelevant:
  other:

# A ban on renewal could make a name expire during its appeal, so a policy must ask for it.
statuses:
  locked: &locks [serverUpdateProhibited, serverTransferProhibited, serverDeleteProhibited]
  blocked: [serverHold, serverUpdateProhibited, serverTransferProhibited, serverDeleteProhibited]
# A name that is suspended under URS stays in the zone, and leads to the provider's notice.
ursStatuses: { locked: *locks, blocked: *locks }

# The desk's own targets, for steps that a text sets no time for. A procedure takes those it needs.
clocks:
  refusal: { period: 3 business days }
  action: { period: 3 business days }
  referral: { period: 3 business days, owedBy: registrar }
  warning: { period: 3 business days, owedBy: registrant }
  inspection: { period: 10 business days, owedBy: expert }
  withheld-notice: { period: 5 business days }
  lift: { period: 3 business days }
  cancel-notice: { period: 10 business days }
  sign-off: { period: 5 business days }
  arbitrator-mail: { period: 1 business day }
  placing: { period: 1 business day }
  implement: { period: 3 business days }
  # So that no open case is ever without a clock.
  next-step: { period: 3 business days }
