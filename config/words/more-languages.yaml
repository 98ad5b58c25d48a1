# Italian, Dutch, Polish, Czech, Ukrainian, Turkish, Indonesian, Chinese and Japanese, in that order
# within each list. These are only the commonest words.
kinds:
  phishing:
    names:
      - carpire|rubare|sottrarre|furto ... credenziali|dati, inloggegevens, wyłudz* ... danych|dane|haseł
      - викраден*|крадіжк*|викрада* ... даних|дані|парол*, kimlik avı
      - 仿冒, 假冒, 骗取 ... 密码, 偽サイト
  malware:
    names:
      - codice|software malevolo, kwaadaardige software, złośliw* oprogramowani*, škodliv* kód*
      - шкідлив* пз|програм*|код*, zararlı yazılım*, 恶意软件, 恶意程序, 木马, 病毒, マルウェア
  spam:
    names: [posta indesiderata, ongewenste mail*, 垃圾邮件, 迷惑メール]
  fraud:
    names:
      - truffa, truffe, frode, fraudolent*, oplicht*, oszust*, podvod*, шахра*, dolandırıcı*
      - penipuan, 诈骗, 詐騙, 欺诈, 詐欺
  illegal-content:
    names: [contenut* illega*|illecit*, nielegaln* treści, yasa dışı bahis, judi, 赌博, 违法信息]
  csam:
    names:
      - pedopornogra*, pornografi* dziecięc*, dětsk* pornografi*, дитяч* порно*, çocuk istismarı
      - 儿童色情, 児童ポルノ
  trademark:
    names:
      - marchio registrato, merkinbreuk, znak* towarow*, ochrann* známk*, торговельн* марк*, 商标, 商標
  copyright:
    names:
      - diritto|diritti d'autore, auteursrecht*, praw* autorsk*, autorsk* práv*, авторськ* прав*
      - telif hakkı, hak cipta, 版权, 著作权, 著作権

cues:
  offender: [malevol*, valse, nep, fałszyw*, falešn*, підробн*, фальшив*, sahte, palsu]
  demand:
    [bloccare, sospendere, rimuovere, offline halen, zablokow*, zablok*, заблокува*, 暂停解析, 关闭]
  label: [sito, domein, stron*, domen*, stránk*, situs, 域名, 网站, 网址, サイト, ドメイン]
  genuine: [oficjaln*, prawdziw*, oficiáln*, офіційн*, справжн*, resmi, 官方网站, 官网, 正規]
  own: [nostro cliente|sito, onze klant|website, nasz* klient*|stron*]
  target: [voor als, podszywa* się pod, vydává za, під виглядом]
