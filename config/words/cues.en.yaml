# The words around a name that say what part it plays. docs/reading.md gives the notation.
cues:
  # Before the name that is complained about.
  offender:
    - offending, infringing, abusive, abusing, malicious, fraudulent, fake, bogus, rogue, illegal
    - suspicious, suspect, harmful, dangerous, deceptive, unauthorized|unauthorised, illicit, evil
    - reported, affected, disputed, concerned, in question, compromised, hacked, infected
    - compromised|hacked legitimate, defaced, also use*|operate*|run|runs|registered, moved|migrated to
    - another|second|new|related|associated|additional domain*|site*|website*|url*, mirror|mirrors
    - complain* about|against|regarding, to report, am|are|m|re reporting, report on|about|for
    - abuse on|at|of|from|by|report|involving, action against, redirect* to|into, redirect* ... to
    - redirect*, leads|lead|leading|points|pointing to, links|linking|linked to, landing page*
    - final url|destination, posts|posted|sends|sent|submits|exfiltrat* ... to
    - told|warned ... about, same actor|group|people as, ioc, iocs, indicator*, identified, detected
    - discovered, we|i found a|an|that|the, writing|write|contacting about|regarding|concerning
    - attention to|that, aware of|that, lure
    - sent|took|takes|directs|directed|brings me|us|you|users|victims|them|people to
    - ordered|bought|purchased from|at|on
    - download*|served|loaded|fetched from, spamvertised|spamvertized, download link|url
    - connect*|beacon* to, clone is, copy is
    - infringing material*|content|work*|copy|copies, location of ... infring*
    - lured|directed|led|taken to, we|i report, destination url|link
    - pirated|illegal|infringing|unauthorized|unauthorised copies|copy
    - same kit|campaign|content|scam
    - where ... is|are located|hosted|posted, forward*|sends|send|takes|bounces ... visitors|users|victims to
    - invest|invested|deposit*|paid in|on|at|with, changed|switched ... to, set up, clicked on
    - reposted|republished|reproduced on|at, from our|my ... appear|appears on|at
  # These ask that it be stopped.
  demand:
    - suspend, suspension, block, take down, takedown, take offline, shut down, disable, deactivate
    - serverhold, clienthold, remove, removal of, sinkhole, delete, terminate, action against
    - be|get|have removed|suspended|blocked|deleted|disabled, taken down|offline, for removal|takedown
  # These end a heading with the party that is wronged, and yet the names below are the offender's.
  wronged:
    - without ... permission|consent|authori*|licen* ... owner|holder|rightsholder|client
    - infring*|violat* ... rights|copyright*|trademark* ... owner|holder|rightsholder|client
    - infring*|violat* ... client*|our|my ... rights|copyright*|trademark*|works
    - not authori* by ... owner|holder|rightsholder|client
  # So do these, after a demand.
  party: [client, clients, customer, customers, users, brand, bank, company, rights]
  # These say of the names in their sentence what was said of the offender before.
  likewise:
    - same registrant|owner|person|people|actor|actors|operator*|group|gang|kit|page|content|scam|campaign
    - identical page|content|site|kit, as well as that, do|does|doing the same
  # In a report of an attack, these mark the attacker's name. Any other is taken for the target.
  culprit:
    - download*|served|loaded|fetched from, payload*, c2, command and control, connect*|beacon* to
    - malicious|offending|attacking|source domain*|host*|url*|site*, wget, curl, booter, stresser
  # Before whoever is attacked.
  assault:
    - flood*|ddos|dos|scan|scans on|against|at|towards, login|hacking|intrusion attempt* on|against
    - sql injection* on|against, directed|aimed at|against
    - flooding, flooded, hammering, scraping, probing, attacking, ddosing, ddosed, brute forcing
    - scanning
  # After it.
  offenderAfter:
    - hosts, hosting, serves, serving, distribut*, spreads, spreading, sends, sending, sells
    - selling
    - offers, offering, redirect*, imperson*, imitat*, mimic*, copies, copied, cloned, clones
    - infring*
    - violat*, steals, stealing, collects, pretend*, poses, posing, asks for|users|visitors, targets, targeting
    - launching
    - being used|abused, is|was|are|been used|abused|involved|compromised|hacked|infected
    - is|was|are|been registered, uses|using our|my|the, is|are a|an fake|copy|clone|malicious
    - is|are malicious|fake|illegal|abusive, is|are still up|online|live|active
    - should|must be suspended|blocked
    - is|was|been|keeps ... attacking|flooding|scanning|spamming|defaced, attacked|attacks our|us|my
    - is|was parked|offered, is ... for sale, incorporates, has been mailing|sending|calling, took|stole|charged my|our
    - sold, scammed, cheated, suspended, blocked, taken down
  # These look like words for a registrar or a host, but introduce the name that it serves.
  about:
    - whois|rdap|registrant|registrar|registry|host|provider|certificate for|of
    - whois|rdap ... data|record|details for|of
    - on|in|under|by|with|through|via your network|server*|company|infrastructure|service*|platform|zone|registry|registrar|tld|control|organization|organisation
    - hosted|registered|managed|sponsored by|with|through you, for your reference|information
    - behalf of ... regarding|concerning, shows|showed|indicates|confirms|confirmed|revealed that
    - same registrant|host|server
  # A plain word for a site, right before a name.
  label:
    - url, urls, uri, link, links, domain, domains, domain name|names, site, sites, website
    - websites
    - page, pages, webpage, web address, fqdn, resource*, location, locations, shop, store, portal
    - webpages, web site|sites|page|pages, subdomain*, blog, platform
  # These announce a name further on.
  pointer: [following, below, these, listed]
  # Before the source of abusive mail.
  origin: [from, sender, senders, sent by, sender address|domain, reply-to, came from]
  # Before an address that abusive mail came to, or at which to reach someone.
  receiver: [to, at, for, contact, cc, на, для, адрес, кому, an, à, a, para]
  # Before the real site that is imitated.
  genuine:
    - legitimate, legit, official, genuine, real, authentic, original, originals, correct
    - authorized
    - authorised, true site|website, actual site|website, victim* site|website|domain|url|host|server
    - targeted brand|site|domain|url|website
    - target brand|site|domain|url|website|organization|organisation|host
    - brand site|url|domain|website
    - impersonated|spoofed|imitated|cloned|attacked|affected brand|company|organization|organisation|entity
    - copyrighted work*|material*, on behalf of, act|acting for, represent, represents, representing
    - rights|trademark|copyright|brand owner|holder, complainant s, reported by, destination
    - belong* to, is|are|am the owner|owners|operator|proprietor of
    - confused|affiliated|associated|connected with
    - owns|own|operates|operate ... domain*|site*|website*, unrelated to, not about, not report*
    - impersonated|imitated|mimicked|protected url*|site*|website*|domain*|page*|asset*
    - whose ... site|website|domain is, sold|sells ... exclusively|only, sells its ... through|at|on|via
    - after|once|afterwards ... password*|credential*|data|details ... redirect* to
    - otherwise|abroad|elsewhere ... redirect* to, redirect* back to
    - legally|lawfully at|on|from, bank|company|brand s site|website|domain
    - infringed work*|material*|content|mark|trademark|url, work* ... being|been infringed, source of ... original
    - i am|m the administrator|admin|webmaster|author|creator|developer of, trades|sells through|at|via
    - normally|usually ... at|on|use
    - our client* ... available|accessible at|on
  genuineAfter:
    - is|are our|my|ours|mine, is|are the|a|an legitimate|official|real|genuine|original|victim
    - is|are legitimate|genuine|fine|safe|innocent|unaffected, belongs to us|our|me
    - is owned by us|our
    - is|are being impersonated|imitated|spoofed|targeted|copied|attacked|cloned
    - is|was|been impersonated|imitated|spoofed|targeted|copied|attacked|cloned
    - are|is|were|was receiving|attacked|targeted|knocked, received, customers, users, clients
    - abuse desk|team|department, is not involved|affected|malicious
    - legitimate, official, genuine, has nothing to do
    - brand, s brand|logo|customers|users|clients|trademark*|name|own, has|have|did|does not authori*
    - instead, is the site|one ... copied|imitated|impersonated|phishing
  own:
    - our|my own
    - our|my client*|customer*|company|bank|brand|organization|organisation|firm|business
    - our|my site*|website*|web|domain*|server*|network*|homepage|blog|shop|store|portal|page|system*
    - our|my partner*|supplier*|subsidiary|parent|member*|employer|constituen*
    - one|a customer|client, victim*, complainant, reporter, plaintiff*
    - affected|infected machine*|computer*|user*|workstation*|device*
    - our|my antivirus|browser|scanner|provider
    - our|my mail*|address|host*|work|article|photo*|service*|platform|charity|university
    - client s website|site|domain, its website|site|domain
    - copy|clone|replica of our|my ... page|site|website|portal|service
    - our|my honeypot*|sensor*|firewall*|forum|wiki|api
  # Before whoever is imitated or attacked.
  target:
    - impersonat*, imitat*, mimic*, spoof*, masquerad* as, pretend* to be, posing|poses|pose as
    - copy|copies|clone|replica|imitation|lookalike|version|typosquat|typo|variant|misspelling of
    - copies, copying, clones, cloning, cloned, copied
    - copy|copied|stolen|taken|scraped|lifted ... from
    - target, targets, targeting, targeted, against, aimed at, similar|identical to
    - look*|looks like
    - resembl*, customers|users|clients|members|staff|employees|students|pupils of|at, instead of
    - rather than, claim*|purport* to be
    - claim*|purport*|pretend*|appear* to be|come from, attacked
    - to attack|defraud|deceive, logo*|images|photos|text|design from
    - visitors|readers of
  # Some senders label the victim so, and others the offender.
  eitherWay: [target url|domain|site|website|host]
  # Before the name of a brand that is imitated.
  imitates:
    - impersonat*, imitat*, mimic*, spoof*, masquerad* as, pretend*|claim*|purport* to be, cloning
    - posing|poses|pose|posed|disguised as, copy|clone|replica|imitation|lookalike of, clones
    - passing|passes itself|themselves off as, targeting, targets, phishing against, phish* ... against
    - customers|clients|users of, on behalf of, we represent, act|acting for, our client
  # The whole label of a field that gives it.
  brandField:
    - brand, brands, brand name, client, trademark, trade mark, trademark owner|holder, marca, marque
    - target|targeted|impersonated|spoofed|imitated|affected|attacked|abused brand|company|entity|organization|organisation
    - brand|company|entity|organization|organisation targeted|impersonated|spoofed|abused, marke
  # These may stand between the two.
  brandLead:
    - the, a, an, our, my, its, of, from, to, client, customer, company, brand, bank, firm, official
    - legitimate, genuine, real, original, site, website, web, page, portal, login, s, well, known
  # These count only as the whole label of a field, as in "Client:".
  victimField:
    - client, customer, brand, brand name, company, organization, organisation, bank, ours
    - publisher, producer, owner of ... rights, rightsholder, rightholder, target url, cliente
    - marca, marque, marke, kunde, клиент, бренд, организация, компания, заявитель
    - your website|site|company|organization|organisation
  hostField: [torrent, hosting, network, dns, mail server, as name, хостинг]
  conjunction:
    [and, or, but, nor, because, since, so, in order, и, или, но, чтобы, und, et, afin, para]
  # These say where something is.
  place: [at, on, here, under, via, through, using, hosted, located]
  # These open a sentence that points to further reading.
  reference:
    - more|further|additional information|info|details, information about|on, learn|read|find more
    - see also, refer to, documentation, guidance, advisories, faq, background|further reading
    - specification
    - unsubscribe here|at|link, to unsubscribe, opt out, if you ... questions, or go to, to visit
    - status of, respond|reply|response at|via|using|here|online
    - to respond|reply|acknowledge|dispute
    - power of attorney, authorization letter, letter of authorization|authorisation, rescan
    - delist*
    - trademark|registration record*|certificate|database, view|open ... browser|online, rate our
    - to track|view|check|update|close|resolve ... ticket|case|report|incident|complaint|notice|status
    - to contact|reach us, contact us, our ... policy|policies|terms|guide|blog|analysis|research
    - your ... policy|policies|terms|agreement, how to, tips, instructions, recommend*, advise
    - best practice*, may|might|can|will|should help, helpful, useful, published a warning|alert
    - educate, register of, licensed|authorized|authorised operators|dealers|retailers|broadcasters
    - what is, verify|reproduce ... using|via|through|with, please|you redirect ... to
  # These stand right before it.
  referenceLabel:
    - reference, references, guide, advice, advisory, background, article, explained, described
    - definition, standard, policy, policies, terms, privacy, unsubscribe, preferences, feedback
    - contact form|page, follow|visit|about|call us, screenshot*, scan, scans, scanner, analysis
    - sandbox, verdict, archive*, full|detailed|incident|our report, report id|link|url, ticket
    - advertis*|ads|promoted|posted|shared on|via, covered|reported by, paper, proof, source code
    - list of, incident page, case link|page, pgp, gpg, public key, member of, rfc, write-up
    - powered|generated|provided by, sent with|using, xmlns, schema*, xsi, doctype, according to
    - listed|flagged|blocked|detected|confirmed|verified|blacklisted by, statute, regulation*
    - survey, status page
    - reported|submitted|forwarded it|this|them to|on|at, reported|submitted to, file name, filename
    - title, tracker
    - search* on|for, found it|them on, found ... through|via, found ... number|listing|contact on, paid ... via|through|with|by, reviews, reviewed on
    - found|saw|seen ... ad|advert* on, documented, published by, checked with|on
    - the ... act, law, directive, local proxy, proxy such as
    - ref, cf, helpdesk, bulletin, cve, judgment, case law, guidelines
  # These open a line that ends in a colon, whatever else it says.
  referenceHeading:
    - screenshot*, a screenshot, screen shot*|capture*, advice, guidance, tips, instructions
    - archived, скриншот*, рекомендации, инструкци*, capture d écran, captura* de pantalla|tela
    - evidence of phishing|abuse|fraud|malware, malware family
  infrastructure:
    - name server*, nameserver*, nserver, ns, dns server*|provider|host*, mx, registrar*, reseller
    - registry, whois, rdap, hosted|managed|protected|operated by
    - hosted with|through|via, registered with, registered ... through|via
    - hosting provider|company, hoster, web host, isp, asn, upstream, provider, network owner
    - netname
    - ptr, rdns, reverse, hostname, helo, ehlo, cname, soa, relay, received by, certificate, issuer
    - abuse contact*|email|mailbox, registrant, admin|tech email|contact, domain status, cdn, behind
    - mx|ns|dns|cname|record* ... point*|resolv* to, ip|address|source resolves to, provided by
    - traceroute, referer, referrer, user agent, dear, hello, host header
    - our sinkhole*, sinkhole name|server*|nameserver*|ns
    - notified|informed|contacted the host|hoster
