# What staff are told of the mailboxes and of sending.
trouble:
  mailbox: Почтовый ящик недоступен
  sending: Письма не отправляются

trouble-ended:
  mailbox: Почтовый ящик снова доступен
  sending: Отправка писем восстановлена

trouble-harm:
  mailbox: >-
    Жалобы и команды лежат в нём непрочитанными, а сроки по ним идут. Пока сбой не устранён,
    проверяйте ящик вручную. Причину покажет «docket doctor».
  sending: >-
    Уведомления ждут отправки и могут опоздать, но не потеряны. Их список выводит «docket outbox».

trouble-label:
  senders: Адрес отправителя
