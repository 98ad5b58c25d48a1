# `names` settle the kind of abuse and `hints` only suggest it. docs/reading.md gives the notation.
# `reportTypes` are the values of the type field in ARF and XARF reports.
kinds:
  phishing:
    names:
      - phish*, phising, pishing, spearphish*, smishing, vishing, credential theft|harvest*|steal*
      - steal*|stole|harvest*|collect*|captur*|solicit*|grab* ... password*|credential*|login*|otp
      - steal*|stole|harvest*|captur*|solicit* ... personal|card|bank*|account|sensitive ... data|details|information|numbers
      - ask*|request*|prompt* ... password*|credential*|otp|cvv
      - ask*|request* ... card|bank*|login details|number*
      - trick*|lure*|deceiv* ... into ... entering|disclosing|revealing|providing|giving
      - fake|fraudulent|bogus|spoofed|cloned|counterfeit ... login|logon|signin|webmail
      - fake|fraudulent|bogus|spoofed|cloned ... sign|log in, recovery|seed phrase*, wallet drain*
      - crypto drainer*, giving|entering|enter|disclos*|obtain*|submit ... credentials|passwords
      - passwords|credentials ... stolen|harvested|captured
      - collect*|harvest* card details|data|numbers
      - request*|collect*|obtain*|solicit*|gather* ... personal|sensitive|confidential|financial information|data|details
    hints:
      - impersonat*, imitat*, mimic*, spoof*, masquerad*, pretend* to be, posing|poses as, clone*
      - credentials, login|logon page|form, lookalike, look-alike, identity theft
      - deceptive site|page, social engineering, fishing site
    reportTypes: [phish*, fraud or phishing, suspicious registration]
  malware:
    names:
      - malware*, trojan*, ransomware, spyware, adware, virus, viruses, worm, keylogger*, rootkit*
      - malicious software|code|file*|script*|download*|payload*|executable*|program*|javascript|apk
      - malicious binary|binaries|app|attachment*|document*|iframe*, exploit kit*, drive-by
      - backdoor*
      - stealer, infostealer*, info-stealer*, dropper*, webshell*, web shell*, skimmer*
      - cryptominer*
      - cryptojack*, emotet, qakbot, agenttesla, formbook, socgholish, clickfix, lumma, remcos
      - malicious package*|extension*|installer*
    hints: [malicious, infect*, payload*, compromised, hacked, injected, exploit, exploits]
    reportTypes: [malware*, virus, remote compromise, malicious redirect, rpz]
  botnet:
    names:
      - botnet*, bot net|nets|network*, command and control, command control, c2, cnc, c2s
      - c c server*|domain*|host*|infrastructure|traffic|panel, malware controller*, dga
      - domain generation algorithm*
    hints: [sinkhol*, zombie*, drone*, beacon*, fast flux, bot, bots]
    reportTypes:
      - bot, botnet*, infected host, c2, compromised server
      - command and control, c2 server, malware c2, botnet c2
  pharming:
    names:
      - pharming, dns hijack*|poison*|spoof*, poison*|hijack*|rogue dns, cache poisoning, dnschanger
    reportTypes: [pharming]
  spam:
    names:
      - spam, spams, spamm*, spamvert*, spamtrap*, junk mail|email*|messages, uce, ube
      - unsolicited ... mail*|email*|message*|advert*|sms|newsletter*|marketing|commercial|bulk
      - unwanted ... mail*|email*|message*|advert*|newsletter*, mass mailing*
    hints: [unsolicited, bulk mail*|email*, never subscribed|signed|opted, unsubscribed]
    reportTypes: [spam*, abuse, bulk messaging, opt-out]
  attack:
    names:
      - ddos*, dos attack*, denial of service, brute forc*, bruteforc*, port scan*, portscan*
      - password guessing|spraying, credential stuffing, sql injection*, syn|udp|http flood*
      - hack*|intrusion|login|break attempt*, break-in, booter, stresser
      - attacked|attacking our|my|us|one
      - attack* on|against our|my server*|network*|system*|infrastructure
      - network|vulnerability scan*
      - netscan*, dictionary attack*, attack* from|originating ... ip|server|network|host|address, attack source
      - reflection|amplification attack*, malicious|abusive requests|traffic, used for|in an attack
      - fail2ban, failed password|login*, authentication|authenticator fail*, invalid user
    hints: [attack*, scanning, probing, intrusion*, unauthorized|unauthorised access, ssh, hacking]
    reportTypes:
      - ddos, dos, login attack, port scan, portscan, sql injection, web crawler, hack attack
      - vulnerability scan, vuln scanning, reconnaissance, scraping, exploit, regbot, badbot
  fraud:
    names:
      - scam, scams, scamm*, fraud, frauds, fraudster*, defraud*, swindl*, cheated, cheating, conned
      - ponzi
      - pyramid scheme*
      - fake ... shop|store|webshop|investment*|job*|lottery|charity|invoice*|donation*
      - fraudulent ... shop|store|webshop|investment*|job*|lottery|charity|invoice*|donation*|scheme*
      - advance fee, took|stole|stolen|lost ... money, paid ... never|nothing, ripped off
      - business email compromise, sextortion
      - clone firm*, investment* ... without ... authorisation|authorization|licence|license
      - fraudulent activit*|site*|website*|web|page*|domain*|purpose*|content|manner|practices|use|loan*|offer*|transaction*|email*|url*|resource*|business*|platform*|services
      - is|are fraudulent, used fraudulently, duped, dupe, duping, cheat, defrauded, personation
      - deceiv*|mislead*|trick* ... into ... paying|buying|sending|transferring|investing
      - never|not ... received|got|delivered|shipped ... order|goods|item*|product*|refund
      - cannot|unable|t ... withdraw
    hints:
      [
        fraudulent*,
        fake,
        bogus,
        deceptive,
        misleading,
        extort*,
        never arrived|delivered,
        invested,
        crooks,
        thieves,
        withdrawal*,
        asking ... for money,
      ]
    reportTypes: [fraud, scam]
  illegal-content:
    names:
      - illegal|unlawful|prohibited|banned content|material*|information|goods|drugs|substances
      - illegal|unlicensed|rogue|illicit ... casino*|gambling|betting|pharmac*|weapons|firearms
      - sell*|sale|offer* ... drugs|narcotics|opioids|cocaine|heroin|fentanyl|firearms|weapons
      - without ... prescription*, controlled substances, narcotic*, terroris*, extremis*
      - hate speech, incit* ... violence|hatred, human trafficking, revenge porn*, non-consensual
      - forged|fake passports|diplomas|documents
      - games of chance
      - information ... prohibited for ... distribution, distribut*|disseminat* ... in violation of ... law|laws|legislation
      - calls for|to ... riots|violence, illegal|unauthorized|unauthorised|unapproved ... medicines|lottery|lotteries
      - intimate|nude|naked|explicit photo*|image*|picture*|video* of me|my
    hints: [illegal, unlawful, porn*, gambling, casino*, drugs]
    reportTypes: [illegal*, terroris*, violence]
  csam:
    names:
      - csam, csem, csae, csai, child porn*, childporn*, child sex*, child abuse|exploitation
      - sexual* ... abus*|exploit* ... child*|minor*|kids, pedophil*, paedophil*, pedo
      - indecent|sexual*|explicit|nude|naked|porn* ... children|child|minors|underage|kids
      - children|minors|underage ... sexual*|porn*|nude|naked
      - underage girls|boys|teens|content|models, jailbait, cp ... posted|videos|images|links|content
      - posting|hosts|hosting|sells|selling|sharing cp, abuse images|imagery|videos of children
      - nude|naked|sexual|porn* image*|photo*|picture*|video* of ... children|minors|kids|schoolgirls|pupils
      - nude|naked|sexual|porn* image*|photo*|picture*|video* ... are|is|aged|under ... minor|minors|underage
    reportTypes: [csam, csem, child abuse, childabuse]
  false-data:
    names:
      - false|fake|inaccurate|incorrect|invalid|wrong|bogus|fictitious ... whois|rdap
      - false|fake|inaccurate|incorrect|invalid|wrong|bogus|fictitious registra*|contact data|details|information|info|address
      - whois|rdap ... false|fake|inaccura*|incorrect|invalid|wrong|bogus|fictitious
      - registration|registrant|contact data|details|information|address ... false|fake|inaccurate|incorrect|invalid|wrong|bogus
      - registered ... in|using|under my name|address|identity
      - whois|rdap|registration ... my ... name|address|phone
    reportTypes: [whois, false data]
  trademark:
    names:
      - trademark*, trade mark*, service mark*, cybersquat*, typosquat*, counterfeit*, udrp
      - brand infringement|abuse, infring* ... brand|mark|marks, passing off, confusingly similar
      - likelihood of confusion, registered mark|marks, unauthorized|unauthorised use ... brand*|logo*|mark|marks
    hints: [replica*, our brand|logo, intellectual property]
    reportTypes: [trademark*, brand infringement, counterfeit*]
  copyright:
    names:
      - copyright*, dmca, piracy, pirate*, warez
      - unauthorized|unauthorised ... copy|copies|stream*|broadcast*|reproduction
      - illegal|illegally ... stream*|download*|broadcast*, plagiari*
      - retransmi*, rebroadcast*, illegal|illicit|unlicensed iptv
      - breach|violation|infringement of ... copyright*
    hints: [infring*, torrent*, bittorrent, without ... permission, rights holder*|owner*]
    reportTypes: [copyright*, p2p, cyberlocker, link site, ugc platform, usenet]
  obscene-name:
    names:
      - obscene|profane|vulgar|offensive name|word*, name ... obscene|profane|vulgar|profanity
  undeclared-use:
    names: [not ... declared purpose*|use, undeclared use]
  other:
    names:
      - harass*, defam*, libel*, doxx*, open resolver*|relay*, data leak*|breach*
      - defaced, defacement
    reportTypes:
      - other, harassment, open service, exposed data, cve, misconfiguration, vulnerab*, blocklist
      - auth failure, threat intelligence, doxing, open, defacement

cues:
  # These hold a word for abuse and allege none.
  notAbuse:
    - anti phishing|spam|malware|virus|fraud|piracy|counterfeit*, spam|junk folder|filter*|box|score
    - x spam, virus free|scan*|checked, scanned|checked for viruses|malware, free of|from viruses
    - fraud|phishing|malware|spam|copyright|trademark team|department|dept|desk|analyst|unit|agent|office
    - fraud|phishing|malware|spam protection|prevention|response|operations|intelligence|research*
    - copyright ... all rights reserved, copyright c, virus total
    - protection from|against ... phishing|malware|fraud
    - how ... reports|complaints
  # These name a right, and stand as often by its holder's site as by the offender's.
  rights:
    - trademark*, trade mark*, service mark*, copyright*, rights holder*|owner*, our brand|logo
    - intellectual property
  negation:
    - not, no, never, neither, nor, isn t, wasn t, aren t, doesn t, don t, didn t, rather than
    - instead of, nothing to do with
  negationAfter: [was|is|were not found|detected|involved|present]
  hedge:
    - may, might, could, if, whether, such as, risk of, in case, for example, e g, potential for
    - prohibit*, forbid*, definition, includ*, likely to be used, intended for
    - to prevent|avoid
  # These speak of a kind of abuse at large, as a footer or a firm's account of itself does.
  general:
    - zero tolerance, do|does|will not tolerate, should|must|can be reported|sent|directed|addressed to
    - to report ... visit|use|contact|call|email, if you ... report, for ... reports|complaints|notices
    - reports|complaints|notices|cases ... are|will ... handled|processed|forwarded|treated|passed|answered
    - in case|cases of, response|reaction|handling time*, fight, fights, fighting, combat*, tackl*
    - work|works|working against, dedicated|committed to, member of, protect* ... against|from
    - specializ*|specialis* in, our mission, in issues|matters involving|concerning, responsible for ... handling
    - defang*, substitute, you may be aware, types of abuse, if
  # These speak of the reported site without naming it.
  thisSite:
    - this|that|these|the|said|your|above|following|reported|mentioned site|sites|website*|url|urls|page|pages|domain*|link|links|forum
    - it|they contain*|host*|show*|sell*|has|have|offer*, i|we found|saw|discovered|identified|detected
    - there is|are, contains, depicts, displays, leads to
  # These report something, even in a sentence that also speaks at large.
  finding: [been|was|were|we|i|have found|detected|identified|discovered|seen|assessed|confirmed]
  # The unit of a time allowed.
  period: [hour, hours, hr, hrs, h, day, days, minutes, min, week, weeks, immediate, immediately]
  elapsed:
    [
      ago,
      back,
      still,
      since,
      already,
      for ... hours|days|weeks|minutes,
      last|past ... hours|days|week,
      every,
      per,
    ]
  rule: [policy, policies, rules, terms, prohibit*, forbid*, defined, defines, framework]
  # These end the reach of a negation.
  contrast:
    [but, however, and, only, just, it is|s, because, since, stop*, doubt, sure, believe, why]
