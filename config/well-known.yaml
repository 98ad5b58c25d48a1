# Sites that many people depend on, besides those in words/hosts.yaml. They are protected: restricting
# one takes #confirm. A complaint about one is read as any other. An entry such as ac.in covers all its names.
hosts:
  platforms:
    # Free hosts, dynamic DNS and link shorteners that the Public Suffix List lacks.
    - afraid.org, 3322.org, altervista.org, edublogs.org, neocities.org, dreamwidth.org, codeberg.org
    - bitbucket.org, readthedocs.org, tuxfamily.org, sdf.org, disroot.org, riseup.org, lnkd.in, amzn.in
    # Software, and the net's own services.
    - kernel.org, gnu.org, debian.org, fedoraproject.org, centos.org, archlinux.org, freebsd.org
    - nodejs.org, npmjs.org, pypi.org, rubygems.org, golang.org, rust-lang.org, ruby-lang.org, cpan.org
    - maven.org, nuget.org, packagist.org, eclipse.org, nginx.org, postgresql.org, sqlite.org, openssl.org
    - videolan.org, libreoffice.org, chromium.org, f-droid.org, signal.org, matrix.org, moodle.org, w.org
    - ntp.org, isc.org, lencr.org, ampproject.org, openstreetmap.org, mediawiki.org, bitcoin.org, ethereum.org
    # Reference, learning, news and public bodies.
    - wiktionary.org, wikidata.org, wikibooks.org, wikisource.org, gutenberg.org, openlibrary.org
    - jstor.org, orcid.org, crossref.org, plos.org, science.org, cambridge.org, iso.org, unicode.org
    - khanacademy.org, coursera.org, edx.org, code.org, geeksforgeeks.org, lichess.org, archiveofourown.org
    - npr.org, pbs.org, ap.org, change.org, avaaz.org, mayoclinic.org, clevelandclinic.org
    - un.org, unesco.org, unicef.org, unhcr.org, worldbank.org, imf.org, oecd.org, wto.org, icrc.org
    - redcross.org, amnesty.org, hrw.org, msf.org
    # India.
    - ac.in, res.in, mil.in, bank.in, rbi.org.in, npci.org.in, irctc.co.in, licindia.in, mygov.in, bsnl.in
    - airtel.in, myvi.in, google.co.in, olx.in, zoho.in, indiatoday.in, aajtak.in, intoday.in, theprint.in
