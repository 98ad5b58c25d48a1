ban:
  serverUpdateProhibited: изменить
  serverTransferProhibited: передать
  serverRenewProhibited: продлить
  serverDeleteProhibited: удалить

warning:
  pending-status: >-
    По списку доменов с доменом выполняется операция, и до её завершения реестр может не принять
    {{join barred}}. Остальные статусы установите сейчас. Затем по возможности отклоните операцию и
    установите недостающие.
