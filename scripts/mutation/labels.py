"""Row labels in several languages and scripts. The English ones are the template's own."""

LANGUAGES = ("en", "es", "ru", "zh", "ar")

_TABLE = """
capital|Capital|Capital|Столица|首都|العاصمة
north|Northern region|Región Norte|Северный округ|北部地区|المنطقة الشمالية
coast|Coast|Costa|Побережье|沿海地区|الساحل
highlands|Highlands|Sierra|Нагорье|高原地区|المرتفعات
rural|Rural|Rural|Сельское население|农村|الريف
high|Urban high income|Urbana, ingresos altos|Город, высокий доход|城市高收入|حضر دخل مرتفع
low|Urban low income|Urbana, ingresos bajos|Город, низкий доход|城市低收入|حضر دخل منخفض
informal|Informal settlements|Asentamientos|Самострой|非正规住区|العشوائيات
all|All|Todos|Все|全部|الكل
aerobic|Centralised aerobic plant|Planta aerobia|Аэробные сооружения|好氧处理厂|محطة هوائية
plant|Aerobic treatment plant|Lodos activados|Аэротенк|活性污泥法|حمأة منشطة
reactor|Anaerobic reactor|Reactor anaerobio|Анаэробный реактор|厌氧反应器|مفاعل لاهوائي
shallow|Anaerobic shallow lagoon|Laguna somera|Мелкий пруд|浅厌氧塘|بحيرة ضحلة
deep|Anaerobic deep lagoon|Laguna profunda|Глубокий пруд|深厌氧塘|بحيرة عميقة
septic|Septic tank|Fosa séptica|Септик|化粪池|خزان تحليل
dry|Latrine, dry climate, family|Letrina seca|Сухой выгреб|旱厕|مرحاض جاف
wet|Latrine, wet climate|Letrina húmeda|Мокрый выгреб|湿式坑厕|مرحاض رطب
stagnant|Stagnant sewer|Cloaca estancada|Застойный коллектор|滞流下水道|مجاري راكدة
untreated|Untreated discharge|Vertido sin tratar|Сброс без очистки|直接排放|تصريف دون معالجة
effluent|Treated effluent|Efluente tratado|Очищенные стоки|处理后出水|مياه معالجة
lakes|Treated effluent to reservoir, lake or estuary|A lagos|В озёра|出水入湖|للبحيرات
rivers|Treated effluent to other waters|A ríos|В реки|出水入河|للأنهار
alcohol|Alcohol refining|Destilerías|Спирт|酒精|تكرير الكحول
beer|Beer and malt|Cerveza y malta|Пиво и солод|啤酒和麦芽|الجعة والشعير
fish|Fish processing|Pescado|Рыбопереработка|水产加工|تجهيز الأسماك
meat|Meat and poultry|Carne y aves|Мясо и птица|肉类和家禽|اللحوم والدواجن
plastics|Plastics and resins|Plásticos y resinas|Пластмассы|塑料和树脂|اللدائن
starch|Starch|Almidón|Крахмал|淀粉|النشا
composting|Composting|Compostaje|Компостирование|堆肥|التسميد
digestion|Anaerobic digestion at biogas facilities|Digestión|Сбраживание|厌氧消化|هضم لاهوائي
food|Food waste|Alimentos|Пищевые отходы|厨余|نفايات الطعام
garden|Garden waste|Poda|Садовые отходы|园林废弃物|نفايات الحدائق
market|Markets|Mercados|Рынки|市场|الأسواق
msw|Municipal Solid Waste|Residuos sólidos urbanos|ТКО|城市固体废弃物|النفايات الصلبة البلدية
plastic|Plastics|Plásticos|Пластик|塑料|البلاستيك
textiles|Textiles|Textiles|Текстиль|纺织品|المنسوجات
rubber|Rubber|Caucho|Резина|橡胶|المطاط
nappies|Nappies|Pañales|Подгузники|尿布|الحفاضات
industrial|Industrial solid waste|Industriales|Промышленные|工业废弃物|نفايات صناعية
clinical|Clinical waste|Hospitalarios|Медицинские|医疗废弃物|نفايات طبية
lubricants|Lubricants|Lubricantes|Смазки|润滑剂|مواد التشحيم
solvents|Solvents|Disolventes|Растворители|溶剂|المذيبات
oil|Waste oil|Aceite usado|Отработанное масло|废油|زيوت مستعملة
managed|Managed|Controlado|Управляемые|管理的|مدارة
dump_deep|Unmanaged - deep (≥ 5m waste)|Botadero profundo|Глубокие свалки|未管理（深）|مكب عميق
dump_shallow|Unmanaged - shallow (< 5m waste)|Botadero somero|Мелкие свалки|未管理（浅）|مكب ضحل
wastewater|Wastewater|Aguas residuales|Сточные воды|废水|المياه المستعملة
sludge|Sludge|Lodos|Осадок|污泥|الحمأة
digester|Digesters|Digestores|Метантенки|消化池|الهاضمات
beds|Drying beds|Eras de secado|Иловые площадки|干化床|أحواض التجفيف
steel|Iron and Steel|Hierro y acero|Чёрная металлургия|钢铁|الحديد والصلب
beverage|Food & Beverage|Alimentos y bebidas|Пищевая|食品饮料|الأغذية والمشروبات
pulp|Paper & Pulp|Papel y pulpa|Целлюлозно-бумажная|造纸和纸浆|الورق واللب
paper|Paper|Papel|Бумага|纸张|الورق
industries|All|Toda la industria|Все отрасли|所有行业|كل الصناعات
"""
_LABELS = {key: texts for key, *texts in (line.split("|") for line in _TABLE.strip().split("\n"))}


def label(key: str, language: str = "en") -> str:
    return key and _LABELS[key][LANGUAGES.index(language)]


def nested(keys: tuple[str, ...]) -> str:
    """A group and its member, as the template names them in one cell."""
    return ": ".join(filter(None, map(label, keys)))
