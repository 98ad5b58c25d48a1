# Слова для страниц. В них можно использовать Handlebars; при выводе они экранируются.
sign-in:
  title: Вход для сотрудников
  email: Рабочий адрес
  how: "Пароль не нужен: мы пришлём ссылку."
  send: Прислать ссылку
  sent: >-
    Если это адрес сотрудника, ссылка уже отправлена. Она одноразовая и действует {{minutes}}
    минут.
  as: Вы входите как {{email}}.
  spent: Ею уже воспользовались, или её срок истёк.

board:
  shadow: "Теневой режим: ничего не уходит ни адресатам, ни в систему реестра, а формы закрыты."
  awaited: ждёт систему реестра
  hold: удаление запрещено
  deeper: Искать также в письмах, заметках и закрытых делах
  found-title: Дела, где это встречается
  title: Открытые дела
  closed-title: Закрытые дела
  all: Всего
  deadline: Ближайший срок
  search: Поиск
  search-hint: Домен, номер, участник
  policy: Реестр
  any: Все
  nobody: Не назначен
  state: Дела
  open: Открытые
  closed: Закрытые
  show: Показать
  empty: Таких дел нет.
  confidential: конфиденциально
  zones: Время указано в часовом поясе соответствующего реестра.
  quarantined: "Писем в карантине: {{quarantined}}. Среди них может быть срочная жалоба."
  unpublished: "Решения, которые нужно утвердить к публикации:"
  aside: >-
    Отложенных писем: {{aside}}
  urgent: Срочно
  protected: под защитой
  look-alike: имя-двойник
  differs: расхождение с реестром
  to-filters: Поиск и фильтры
  differing: >-
    Реестр не показывает изменений, записанных в этих делах:

case:
  was-due: "Срок: {{day due}}"
  more-complaints: "Остальные жалобы — в ходе дела: {{moreComplaints}}."
  clocks: Сроки
  facts: Сведения о деле
  timeline: Ход дела
  counting: Как посчитаны дни
  counted-from: Отсчёт с {{soon start}}.
  how: >-
    Кнопка создаёт письмо. Команда сработает, только когда вы отправите его со своего адреса.
  merged: Дело объединено с делом
  mail-from: Письмо {{#if sender}}от {{sender}}{{else}}без адреса отправителя{{/if}}
  by-form: Форма на сайте, отправитель не подтверждён
  to-staff: Письмо сотруднику
  as-of: датой {{soon at}}
  delivery: Доставка
  files: Вложения
  size: "{{kilobytes}} КБ"
  harmful: >-
    Файлы можно только скачать. Среди них может оказаться та самая вредоносная программа, на
    которую жалуются.
  withheld: >-
    Дело может касаться сексуального насилия над детьми, поэтому ссылки, тексты и вложения скрыты.
    Вы можете открыть их для себя на час; это будет записано в деле.
  release: Открыть для меня
  released: Скрытые материалы открыты для {{email}}
  background: Что известно о домене
  complaint: >-
    Жалоба {{this.number}}
  complaint-withheld: >-
    Жалоба может касаться сексуального насилия над детьми, поэтому её текст здесь не показан.
  whole-mail: Письмо целиком

delivery:
  withheld: "не отправлено: теневой режим"
  waiting: в очереди
  sent: отправлено
  failed: не отправлено
  returned: вернулось
  held: уйдёт вместе с другими
  gathered: отправлено вместе с другими

clock-state:
  met: соблюдён
  late: выполнено с опозданием
  expired: истёк
  withdrawn: больше не действует
  paused: приостановлен

event:
  enforcement-awaited: >-
    {{#if awaited}}В систему реестра направлен запрос, ограничение: {{t "restriction"
    awaited}}{{else}}Ожидание ответа системы реестра завершено{{/if}}
  legal-hold-set: Запрет на удаление дела {{#if held}}установлен{{else}}снят{{/if}}
  exported: Дело выгружено{{#if released}} вместе со скрытыми материалами{{/if}}
  fees-lapsed: Неуплаченные сборы больше не причитаются
  opened: Дело открыто
  complaint-registered: Зарегистрирована жалоба {{join numbers}}
  classified: 'Вид нарушения: {{t "staff" "kind"}}'
  domain-corrected: Домен исправлен на {{unicode domain}}
  holder-listed: Администратор — {{holder.registrantName}}, регистратор — {{holder.registrar}}
  contact-set: 'Новый адрес. {{t "label" party}}: {{address}}'
  mail-undelivered: Письмо на {{address}} не доставлено
  media-set: "Отмечено: домен {{#unless media}}не {{/unless}}принадлежит СМИ"
  authority-decided: Учтено решение органа расследования
  refusal-proposed: 'Предложен отказ: {{t "ground" refusal.ground}}'
  refusal-dropped: Предложение об отказе снято
  held: Автоматическая отправка остановлена
  ordered: '{{t "ordered" by}}'
  restricted: >-
    {{#if content}}Материалы подлежат удалению{{else if (eq to "none")}}Ограничение
    снято{{else}}Ограничение: {{t "restriction" to}}{{/if}}{{#if byRegistrar}} (мера
    регистратора){{/if}}
  content-withheld: Ссылки и вложения больше не пересылаются
  confidence-set: "{{#if confidential}}Дело скрыто от администратора{{else}}Конфиденциальность снята{{/if}}"
  answer-received: Учтён ответ администратора
  answer-decided: Ответ {{#if accepted}}принят{{else}}отклонён{{/if}}
  expert-engaged: "Начата экспертиза{{#if address}}: {{address}}{{/if}}"
  expert-replied: Эксперт ответил
  opinion-awaited: Заключение ещё не получено
  opinion-recorded: >-
    Заключение: {{#if (eq opinion "none")}}нарушения нет{{else}}нарушение подтверждено{{/if}}
  note-added: Заметка
  replied: 'Сообщение сотрудника. {{t "label" party}}:'
  assigned: 'Ответственный: {{or to "не назначен"}}'
  closed: 'Итог: {{t "stage" outcome}}'
  reopened: Дело открыто заново
  clock-moved: '{{t "clock" id}}: срок перенесён на {{soon due}}'
  clock-missed: 'Срок пропущен: {{t "clock" id}}'
  clock-recounted: 'Срок пересчитан по новым настройкам: {{t "clock" id}}'
  review-requested: >-
    Запрошен пересмотр{{#if request.late}} с опозданием{{/if}}{{#unless request.verified}},
    отправитель не подтверждён{{/unless}}
  review-verified: Запрос подтверждён
  review-ended: >-
    {{#if (eq ending "upheld")}}Блокировка оставлена в силе{{else if (eq ending "lapsed")}}Срок
    пересмотра истёк{{else}}Пересмотр не предусмотрен{{/if}}
  review-resumed: Пересмотр начат
  review-dropped: Прежний запрос не учитывается
  upheld-after-lapse: Блокировка оставлена в силе после срока пересмотра
  appeal-noticed: Получено уведомление об апелляции
  appeal-opened: Начата апелляция
  appeal-judged: >-
    {{#if (eq standing "in-time")}}Апелляция подана в срок{{else}}Допустимость апелляции под
    вопросом{{/if}}
  appeal-numbered: Апелляции присвоен номер {{this.number}}
  appeal-advanced: 'Апелляция: {{t "milestone" step}}'
  panelist-named: "Назначен арбитр: {{address}}"
  extension-granted: 'Срок продлён: {{t "clock" extension.clock}}'
  appeal-ended: 'Апелляция: {{t "ending" ending}}'
  money-owed: '{{t "money" entry.item}}: начислено {{money entry.amount entry.currency}}'
  money-paid: '{{t "money" item}}: оплачено'
  mail-offered: >-
    Письмо {{mailId}} может быть ответом администратора
  mail-moved: >-
    Письмо {{mailId}} перенесено в {{to}}
  complainant-set: >-
    Новый адрес заявителя: {{address}}
  answer-withdrawn: >-
    Письмо {{mailId}} не было ответом
  request-withdrawn: Письмо не было запросом о пересмотре
  representative-dropped: Представитель исключён из дела
  undone: >-
    Отменено: {{#each commands}}#{{this}} {{/each}}
  holder-changed: >-
    {{#if anew}}Зарегистрирован заново:{{else}}В реестре теперь указан{{/if}}
    {{holder.registrantName}}
  holder-settled: >-
    {{#if former}}Прежний администратор, {{former}}, остаётся стороной{{else}}Администратор
    прежний{{/if}}
  refund-lapsed: Пошлина возврату не подлежит
  protection-marked: >-
    {{#if marked}}Домен отмечен как защищённый{{else}}Отметка о защите снята{{/if}}
  registry-differs: Данные реестра расходятся с делом
  difference-ended: >-
    {{#if (eq ending "applied")}}Сотрудник сообщил, что реестр исправлен{{else if (eq ending
    "agrees")}}Данные реестра совпадают с делом{{else if (eq ending "unlisted")}}Домена больше нет
    в данных реестра{{else}}Изменение больше не сверяется с реестром{{/if}}

milestone:
  filed: подана
  paid: сбор уплачен
  notified: направлена реестру
  responded: реестр представил отзыв
  forwarded: отзыв направлен заявителю
  replied: заявитель ответил на отзыв
  appointed: арбитр назначен
  struck: заявитель отвёл арбитра
  removed: реестр отвёл арбитра
  challenged: заявлен мотивированный отвод
  disqualified: арбитр отстранён
  submitted: материалы переданы арбитру
  requested: запрошены дополнительные материалы
  corrected: решение исправлено
  stayed: приостановлена судом
  resumed: возобновлена
  decided: вынесено решение

held:
  quarantine: >-
    Письма, которые не удалось обработать. Пока обработку не повторят, у них нет ни номера, ни
    ответа, ни сроков.
  outbox: Письма, которые ждут отправки, не ушли или вернулись.
  retry: Повторить
  send: Отправить сейчас
  no-mail: Карантин пуст.
  no-notices: Всё отправлено.
  aside: >-
    Автоматические письма и спам, не касающиеся обслуживаемых имён. Принятое в работу письмо
    обрабатывается как написанное человеком, с момента получения.
  take: Принять в работу
  none-aside: Отложенных писем нет.

calendar:
  title: Сроки в вашем календаре
  name: Сроки по жалобам
  lead: >-
    Добавьте этот адрес в календарь как подписку. В нём сроки по делам из вашей сводки, и
    обновляются они сами.
  address: Ваш личный адрес
  private: >-
    По нему любой увидит номера дел, домены и даты. Если адрес попал к посторонним, замените его.
  renew: Заменить адрес

report:
  from: С
  to: По
  by: Шаг
  complaints: Жалоб
  cases: Дел
  restricted: Доменов ограничено
  met-total: Сроков соблюдено
  missed-total: Сроков пропущено
  periods: Жалобы по периодам
  kinds: Жалобы по видам нарушений
  registrars: Жалобы по регистраторам
  more: Ещё {{moreRegistrars}} — в файле CSV.
  measures: Самая строгая мера по делу
  outcomes: Итоги дел
  time: Время от жалобы до блокировки
  median: >-
    Половина — не позже чем за {{median.hours}} ч {{median.minutes}} мин, девять из десяти — за
    {{p90.hours}} ч {{p90.minutes}} мин.
  appeals: Апелляции
  reviews: "Пересмотров в реестре: {{count}}."
  deadlines: Сроки реестра по Политике
  met: В срок
  missed: Пропущено
  running: Идут
  unknown: неизвестно
  none: За этот период нет.
  how: >-
    Дело учитывается по дню первой жалобы (UTC) вместе со всем, что произошло в нём позже.
    Удалённые дела тоже учтены.

step:
  day: день
  week: неделя
  month: месяц
  quarter: квартал
  year: год

outcome:
  open: ещё открыто
  refused: отказ
  lifted: ограничение снято
  cancelled: регистрация аннулирована
  closed: закрыто

band:
  1h: до 1 часа
  3h: от 1 до 3 часов
  24h: от 3 до 24 часов
  3d: от 1 до 3 суток
  longer: больше 3 суток

sample:
  banner: Это учебный реестр, письма никуда не уходят.
  title: Отправленные письма
  public: Открытые страницы
  lead: >-
    Здесь все письма, отправленные сотрудникам и внешним адресатам. Откройте письмо о новой жалобе
    и ответьте командой #block, а затем ответьте на уведомление от имени администратора домена.
  write: Написать новое письмо
  to: Кому
  text: Текст
  domains: "Домены учебного реестра:"
  send: Отправить
  reply: Ответить от имени получателя
  follow: Открыть ссылку из письма
  find-link: Найти её в отправленных
  withheld: В письме есть материалы дела, которые теперь скрыты.

hint-tag:
  for-abuse: создан для злоупотреблений?
  compromised: взломан?
