# Whether a mail that staff forward is the abuse itself, or somebody's letter.
markers:
  # A lure opens a sentence with these.
  urging:
    - verify|confirm|update|validate|unlock|reactivate|secure|review your, click here|below|the|on
    - sign|log in now|here|to|at|below|within, claim your, buy|order|shop|act|pay now, follow the link
    - подтвердите|обновите|введите ваш*|свои|свой|свою|данные|пароль|учетн*, перейдите по ссылке
    - нажмите здесь|на, войдите, bestätigen|aktualisieren sie, klicken sie, cliquez, haga clic
  # It has these anywhere.
  bait:
    - your ... account|mailbox|password|card ... locked|suspended|blocked|expire*|disabled|limited|full
    - your ... parcel|package|shipment|refund|prize|invoice ... held|waiting|pending|ready|overdue
    - verify|confirm|validate your, you have|ve won, you have|ve been selected, unsubscribe
    - dear customer|user|client|member|winner|beneficiary|friend, dear valued, limited time, casino
    - special|exclusive offer*, best|lowest price*, discount*, inheritance, next of kin, lottery
    - ваш* ... аккаунт|запись|карта|ящик|пароль ... заблокирован*|истек*, вы выиграли, отписаться
    - уважаемый клиент|пользователь, скидк*, ihr konto ... gesperrt, votre compte ... suspendu|bloqué
  # Only someone who writes to a registry says these.
  reportText:
    - please|kindly suspend|investigate|unblock|unsuspend|lift|reinstate, take ... down, takedown
    - like|want|wish|writing to report, i|we report, am|are|m reporting, abuse report|complaint|team
    - impersonat*, imitat*, pretend*, steals|stealing, registrant, lift the
    - is a phishing|fake|scam, are phishing|fake, прошу|просим ... заблокировать|разблокировать|меры
    - жалоб*, фишингов* сайт*|ресурс*|страниц*
  # An officer says these of a lure.
  lureRemark:
    - got|received this|a phish|spam|scam, phishing|spam|scam|fake mail|email|message|e, this phish
    - in my inbox, фишингов* письмо, пришел|получил* спам
