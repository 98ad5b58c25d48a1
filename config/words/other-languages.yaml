# German, French, Spanish, Portuguese and Hindi, in that order within each list.
# more-languages.yaml has the commonest words of others.
kinds:
  phishing:
    names:
      - zugangsdaten|passwört*|anmeldedaten|kreditkartendaten ... abgegriffen|gestohlen|abgefragt|stehlen|abgreifen
      - stiehlt|greift|fragt ... zugangsdaten|passwört*|anmeldedaten, identitätsdiebstahl
      - hameçonn*, filoutage, vol|vole|voler|dérob*|récupér* ... identifiants|passe|bancaires
      - roba*|robo ... contraseñas|credenciales|claves|datos, suplantación de identidad
      - rouba*|roubo|captura* ... senhas|credenciais|dados
      - फ़िशिंग, फिसिंग, पासवर्ड|ओटीपी|otp ... चुरा*|चोरी|मांग*|माँग*
      - フィッシング, 钓鱼, 釣魚, 피싱, oltalama
    hints: [nachgeahmt, imitiert, usurp*, suplanta*, se passa* por, página falsa, नकली]
  malware:
    names:
      - schadsoftware, schadcode, schadprogramm*, trojaner, viren
      - logiciel*|code*|fichier* malveillant*, maliciel*, cheval de troie, rançongiciel*
      - troyano*, software|código|programa|archivo|arquivo malicioso*, cavalo de troia
      - artefato* malicioso*
      - मैलवेयर, मालवेयर, वायरस
  botnet:
    names: [botnetz*, réseau de zombies, red de bots, comando y|e control*, बॉटनेट]
  spam:
    names:
      - unerwünscht*|unverlangt* ... werbung|mail*|werbemail*, pourriel*, non sollicité*
      - correo* basura, no deseado*|solicitado*, não solicitad*, स्पैम, अनचाहे ... ईमेल|संदेश
  attack:
    names:
      [déni de service, force brute, denegación de servicio, fuerza|força bruta, negação de serviço]
    hints: [angriff*, attaque*, ataque*, हमला, हमले]
  fraud:
    names:
      - betrug*, betrüger, betrogen, fakeshop*, abzocke, arnaque*, escroqu*, fraude, fraudes
      - estafa*, timo, golpe, golpes, golpista*, धोखाधड़ी, धोखा, ठगी, घोटाल*, फ्रॉड
    hints: [betrügerisch*, frauduleu*, fraudulent*, फ़र्ज़ी]
  illegal-content:
    names:
      - illegale*|rechtswidrige*|strafbare* inhalt*, drogen*, volksverhetz*
      - contenu* illicite*|illéga*
      - stupéfiants, contenido* ilegal*|ilícito*, conteúdo* ilegal|ilegais|ilícito*, drogas
      - अवैध सामग्री
  csam:
    names:
      - kinderporno*, kindesmissbrauch*, pédoporno*, pédocrimin*, pornografía infantil, pedofil*
      - abuso|explotación|exploração sexual infantil, बाल यौन, बाल अश्लील*, चाइल्ड पोर्न*
  trademark:
    names:
      - markenrecht*, markenverletzung*, marque déposée, contrefaçon de marque, marca registrada
      - ट्रेडमार्क
  copyright:
    names:
      - urheberrecht*, raubkopie*, droit|droits d'auteur, derechos de autor, direitos autorais
      - कॉपीराइट

cues:
  offender:
    - gefälscht*, betrügerisch*, schädlich*, betroffen*, sperren, sperrung, abschalten
    - frauduleu*, malveillant*, faux, fausse, concerné*, suspendre, bloquer, découvert
    - malicios*, falso, falsa, suspender, bloquear, denunci*, detectado, identificamos, फ़र्ज़ी
    - नकली
  demand: [entfernen, löschen, supprimer, fermer, retirar, eliminar, remover, ब्लॉक]
  offenderAfter:
    - verbreitet, imitiert, ahmt, verkauft, héberge, diffuse, usurpe, imite, distribuye, aloja
    - suplanta, imita, hospeda, distribui
  label:
    - seite, webseite, internetseite, domäne, adresse, domaine, lien, sitio, dominio, enlace, página
    - वेबसाइट, साइट, डोमेन, लिंक
  pointer: [folgend*, suivant*, ci-dessous, siguiente*, seguinte*, abaixo, निम्न*]
  origin: [absender, expéditeur, remitente, remetente]
  genuine:
    - offiziell*, echte|echten, legitim*, originalseite, im auftrag, officiel*, légitime, vrai
    - appart*, pour le compte, oficial, verdader*, verdadeir*, en nombre de, em nome de, असली
    - आधिकारिक
    - cujo|cuyo site|sitio|domínio, dont le site, legittim*, ufficiale, officiële
  own:
    - unser*|mein* seite|webseite|website|domain|kunde*|mandant*|bank, notre|mon site|client|domaine
    - nuestr*|mi sitio|web|cliente|dominio|banco, noss*|meu site|cliente|domínio|banco
    - हमारी|मेरी वेबसाइट
  target:
    - kopie von|der, nachahmung, gegen, usurp*, imite, copie de|du, cible, ciblant, visant
    - clients|usagers|utilisateurs de|du, contre, suplant*
    - imita, copia de|del|do, contra, passa* por|pelo|pela, gericht tegen
    - como alvo, ai danni di, marque ciblée|usurpée
  imitates:
    - imitiert, kopie von|der, usurp*, imite, suplant*, imita, passa* por|pelo|pela, pasar por
  brandLead: [die, der, das, l, le, la, identité, identidad, de, du, el, al, o, sitio, seite, von]
  place: [unter, sur, en, em]
  reference:
    - weitere informationen, impressum, datenschutz*, abmelden, plus d'informations, savoir plus
    - más información, mais informações, meer informatie, अधिक जानकारी
    - hinweise, empfehlung*, recommandation*, recomendaci*, recomendaç*
  infrastructure:
    - hébergeur, registrador, proveedor, provedor
    - gehostet bei, hébergé par|chez, alojado por, hospedado por
  negation: [kein, keine, keinen, nicht, pas, aucun, não, ningún]
  negationAfter: [नहीं]
  contrast: [sondern, aber, mais, pero, sino, mas]
