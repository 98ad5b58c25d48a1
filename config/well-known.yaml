# Sites that many people depend on, besides those in words/hosts.yaml. They are protected: restricting
# one takes #confirm. A complaint about one is read as any other. An entry such as ac.in covers all its names.
hosts:
  platforms:
    # Free hosts, dynamic DNS and link shorteners that the Public Suffix List lacks.
    - afraid.org, 3322.org, altervista.org, edublogs.org, neocities.org, dreamwidth.org, codeberg.org
    - bitbucket.org, readthedocs.org, tuxfamily.org, sdf.org, disroot.org, riseup.org, lnkd.in, amzn.in
    # Zones that only checked institutions may register in.
    - ac.in, res.in, mil.in, bank.in
