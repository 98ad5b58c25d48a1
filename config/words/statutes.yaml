# Police and courts name an abuse by the law against it. "ru" is an article of Russia's Criminal Code. "in" is a
# section of India's Information Technology Act, Penal Code or Bharatiya Nyaya Sanhita. They count as hints,
# except those on child abuse.
kinds:
  csam:
    statutes: [ru 242.1, ru 242.2, in 67B]
    names:
      - pocso, पॉक्सो, पोक्सो, बच्चों|बच्चे|बालक*|नाबालिग* ... अश्लील*|यौन, अश्लील* ... बच्चों|नाबालिग*
      - protection of children from sexual offences, obscene ... children|child|minors
  phishing:
    statutes: [in 66C]
  fraud:
    statutes: [ru 159, ru 159.3, ru 159.6, ru 172.2, in 66D, in 318, in 319, in 419, in 420]
  malware:
    statutes: [ru 273]
  attack:
    statutes: [ru 272, ru 274.1]
  illegal-content:
    statutes: [ru 171.2, ru 205.2, ru 228, ru 228.1, ru 242, ru 280, ru 282, ru 327, in 67A]
  copyright:
    statutes: [ru 146]
  trademark:
    statutes: [ru 180]
