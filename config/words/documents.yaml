# How a mail speaks of its attachments, and what a document says that it is.
markers:
  # One phrase of each of these two lists in a sentence points to an attachment for more names.
  attachment:
    - attached, attachment*, enclosed, enclosure*, annex*, appendix, herewith
    - вложени*, вложенн*, приложени*, приложенн*, прилага*, прикрепл*
    - anhang, angehängt*, beigefügt*, ci-joint*, pièce jointe, adjunt*, anexo*, संलग्न
  moreNames:
    - list, lists, listed, spreadsheet, sheet, table, schedule
    - domains, domain names, urls, sites, websites, the rest|others|remainder
    - спис*, переч*, таблиц*, домены, доменов, доменные|доменных имена|имен, сайты, сайтов, остальн*
    - liste, lista, listado, tabelle, सूची
  # The title or file name of a paper that shows a right. It names its owner's sites, and accuses none.
  mandate:
    - letter|letters of authority|authorization|authorisation|appointment, loa, poa
    - authorization|authorisation|authority letter, power of attorney, vakalatnama
    - trademark|registration certificate, trade mark certificate
    - certificate of registration|incorporation
    - доверенность, свидетельство ... товарный|регистрации
    - vollmacht, procuration, procuração, carta de autorización|autorização
  # The same, in the opening of a paper that has no title.
  empowers:
    - hereby authorize*|authorise*|appoint*|empower*, is hereby authorized|authorised|appointed
    - настоящей доверенностью, настоящим уполномочива*|доверя*
  # With a word for abuse, the title of a complaint that follows such a paper in the same file.
  notice: [notice, notification, complaint, report, уведомление, жалоба, претензия, заявление]
