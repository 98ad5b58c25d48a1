# Сведения о домене для сотрудников: его история, защита и данные самого реестра.

label:
  registered: Зарегистрирован (UTC)
  statuses: Статусы
  nameservers: Серверы имён
  hint: Подсказка, не вывод
  earlier-cases: Другие дела по домену
  holders-cases: Другие дела администратора
  complainants-record: Прежние жалобы заявителя
  holders-names: Другие домены администратора
  burst: Созданы в той же серии у этого регистратора

staff:
  protected-lead: >-
    {{#if (anyProtected cases)}}Защищённый домен. {{/if}}
  bad-protected-list: Ошибка в списке защищённых доменов
  protected-kept: >-
    {{#if isKept}}Пока файл не исправлен, защита действует для его прежних
    доменов.{{else}}Остальные домены из него защищены.{{/if}}

background:
  registered: >-
    {{#if entry.created}}{{utcDay entry.created}}{{#with age}}, к началу дела прошло {{t
    "background" "age"}}{{/with}}.{{/if}} {{#if entry.expires}}Срок истекает {{utcDay
    entry.expires}}.{{/if}}
  age: >-
    {{#if count}}{{span this}}{{else if (eq unit "hours")}}меньше часа{{else}}меньше суток{{/if}}
  hidden: (адрес общий для многих администраторов)
  hint: >-
    {{t "hint" hint.verdict}}{{#each hint.reasons}}{{#if @first}}:{{else}};{{/if}} {{t
    "hint-reason" this}}{{/each}}.
  earlier: >-
    {{#each earlier.newest}}{{ref}} от {{day receivedAt}}: {{t "background" "ending"}}.
    {{else}}Нет.{{/each}} {{#if earlier.older}}Более ранних: {{earlier.older}}.{{/if}}
  ending: >-
    {{#if abuse}}{{t "kind" abuse}}, {{/if}}{{#if (eq gravestMeasure "none")}}{{t "spared" (or
    outcome "open")}}{{else}}{{t "measured" gravestMeasure}}{{#if (eq restriction "none")}}, затем
    мера снята{{/if}}{{/if}}{{#if former}}, при прежней регистрации{{/if}}
  counts: >-
    {{#if more}}Из последних {{total}}{{else}}Всего {{total}}{{/if}}: с ограничением —
    {{measures}}{{#if refused}}, с отказом — {{refused}}{{/if}}{{#if closed}}, закрыто без
    ограничения — {{closed}}{{/if}}{{#if open}}, ещё открыто — {{open}}{{/if}}.
  holder: >-
    {{t "background" "counts"}} Последние: {{#each newest}}{{#unless @first}},
    {{/unless}}{{ref}}{{/each}}.
  complainant: >-
    {{#if total}}{{t "background" "counts"}}{{else}}Других дел с этого адреса нет.{{/if}}
  line: >-
    {{#if protection}}ЗАЩИЩЁН.{{/if}} {{#if (or holder.registrantName
    registrantEmail)}}Администратор: {{t "staff" "party" name=holder.registrantName
    address=registrantEmail}}.{{/if}} {{#with background}}{{#if entry.created}}Зарегистрирован
    {{utcDay entry.created}}.{{/if}} {{#unless (eq hint.verdict "unknown")}}{{t "background"
    "hint"}}{{/unless}} {{#with earlier.newest.[0]}}Ранее: {{ref}}, {{t "background"
    "ending"}}.{{/with}}{{/with}}
  related: Связанные домены
  names: >-
    {{names shown}}{{#if unshown}} и ещё {{#if more}}не менее {{/if}}{{unshown}}{{/if}}
  related-how: >-
    Связь доменов не доказывает нарушения. Чтобы выбрать, допишите к команде «only ИМЯ…» или
    «except ИМЯ…». #related покажет до 200 доменов каждого рода.
  none-related: В списке доменов связанных имён нет.
  passed-over: >-
    По этим доменам дела уже есть, они пропущены: {{names passedOver}}.
  marked: >-
    {{#if isProtected}}Теперь под защитой: ограничение требует #confirm и не вводится
    автоматически{{else}}Отметка о защите снята{{/if}}: {{names this.names}}.
  marks: >-
    Домены, защищённые сотрудниками: {{total}}
  difference: >-
    {{#if missing}}Не установлены: {{join missing}}.{{/if}} {{#if left}}Не сняты: {{join
    left}}.{{/if}} {{#if (eq zone "present")}}Домен остаётся в зоне, как если бы serverHold не
    было.{{/if}} {{#if (eq zone "absent")}}Домен не вернулся в зону, как если бы serverHold не
    сняли.{{/if}} {{#if nameservers}}Серверы имён должны быть такими: {{join nameservers}}.{{/if}}
    {{#if undeleted}}Регистрация не удалена.{{/if}}
  finding-noted: >-
    Ваш текст сохранён как внутренняя заметка. Обоснование для сторон напишите под #confirm.

spared:
  open: ещё открыто
  refused: отказано
  closed: закрыто без ограничения
  lifted: завершено без ограничения
  cancelled: регистрация аннулирована
  merged: объединено

measured:
  locked: операции запрещены
  blocked: домен заблокирован
  cancelled: регистрация аннулирована

hint:
  for-abuse: Вероятно, зарегистрирован для злоупотреблений
  compromised: Вероятно, взломан
  unknown: Неясно

hint-reason:
  young: домен новый
  look-alike: он похож на чужое имя
  holders-record: другие домены администратора ограничивались
  burst: он создан в серии из десяти и более имён
  old: домену несколько лет
  site-folder: ссылка ведёт в служебную папку сайта
  shared: хост, вероятно, принадлежит одному из клиентов
  no-date: дата регистрации неизвестна

protected:
  shared: >-
    Он выдаёт хосты в {{unicode suffix}} другим людям, и блокировка отключит их все.
  well-known: Это известный сайт, от которого зависят многие.
  listed: >-
    Он есть в вашем списке {{list}}{{#if rank}}, на месте {{rank}}{{/if}}.
  marked: >-
    Отметка сотрудника ({{by}}){{#if reason}}: «{{defang reason}}»{{/if}}.

flag:
  protected: >-
    Защищённый домен. {{t "protected" why}} Удалить одну страницу может регистратор или
    администратор. Ограничение требует #confirm.
  look-alike: >-
    Имя похоже на {{defang brand}}.
  differs: >-
    Дело расходится с {{t "seen-in" source}} на {{soon asOf}}. {{t "background" "difference"}}
  media-doubt: >-
    Возможно, это домен СМИ: в данных реестра об этом указано «{{listed}}». Уточните командой
    #media или «#media no».

seen-in:
  csv: данными списка доменов
  http: данными справочника реестра
  rdap: данными RDAP
  dns: ответом DNS-сервера реестра

headline:
  registry-differs: Реестр не показывает изменения
  registry-still-differs: Реестр по-прежнему не показывает изменения
  registry-agrees: Данные реестра теперь совпадают с делом
  unrecorded-hold: На домене блокировка, которой нет в деле
  restricted-unlisted: Домена под ограничением больше нет в данных реестра

news:
  registry-differs: >-
    В деле записано изменение, которого в реестре может не быть, а стороны полагаются на дело.
    Исправьте данные в реестре и ответьте #applied.
  registry-still-differs: >-
    Об этом уже сообщалось. Напоминание приходит ежедневно, пока данные не совпадут или не будет
    ответа #applied либо #abandon. {{#if stale}}Более новых данных с тех пор нет: список не
    выгружался заново или сервер не отвечает. Это покажет «docket doctor».{{/if}}
  registry-agrees: Расхождения больше нет, делать ничего не нужно.
  unrecorded-hold: >-
    Реестр теперь показывает serverHold. Если статус установлен по этому делу, запишите это
    командой: пока администратор не уведомлён.
  restricted-unlisted: >-
    В данных реестра этого домена больше нет, и проверить ограничение нельзя. Если он удалён, его
    может зарегистрировать кто угодно. Дело осталось прежним.

compared:
  applied: >-
    Данные реестра будут проверены снова. Письмо придёт, только если расхождение останется.
  abandoned: Это изменение больше не сверяется с реестром. Дело осталось прежним.

warning:
  protected: >-
    Домен защищён, поэтому ограничение не введено. #confirm введёт его несмотря на это.
