namespace FleetActors.Scenarios;

/// <summary>What a word in a heading means.</summary>
[Flags]
internal enum Term
{
    None = 0,
    Sku = 1 << 0,
    Product = 1 << 1,

    /// <summary>A product, or a line of an order.</summary>
    Item = 1 << 2,
    Barcode = 1 << 3,
    Bin = 1 << 4,

    /// <summary>Alone, it could number anything.</summary>
    Number = 1 << 5,

    /// <summary>Alone, it is a product's in some languages and an order's in others.</summary>
    Code = 1 << 6,
    Name = 1 << 7,
    Description = 1 << 8,
    Order = 1 << 9,

    /// <summary>An invoice or a pick list, which stands in for the order.</summary>
    Document = 1 << 10,
    Line = 1 << 11,
    Quantity = 1 << 12,
    Stock = 1 << 13,
    Available = 1 << 14,
    Date = 1 << 15,
    Time = 1 << 16,
    Created = 1 << 17,
    Shipped = 1 << 18,

    Delivered = 1 << 19,
    Due = 1 << 20,
    Total = 1 << 21,
    Status = 1 << 22,

    /// <summary>Prices, addresses, expiry: what is never wanted.</summary>
    Other = 1 << 23,
    Filler = 1 << 24,
    Paid = 1 << 25,

    When = Date | Time,

    /// <summary>What is done about an order once it has come.</summary>
    Afterwards = Shipped | Delivered | Paid,
}

/// <summary>The words of which headings are made, in the languages that docs/orders.md lists.</summary>
internal static class HeadingWords
{
    private static readonly (Term Term, string Words)[] Lists =
    [
        (Term.Sku, "sku matnr defaultcode internalreference internereferenz référenceinterne referenciainterna riferimentointerno " +
            "referênciainterna internereferentie stockcode stockno stocknumber stockid msku артикул 货号 貨號 品番 料号 料號 商家编码 품번"),
        (Term.Product, "product article material part variant variation goods artikel art produkt waren produit matériel producto " +
            "artículo prodotto prodotti articolo articoli materiale produto artigo towar towaru produktu artykuł artykułu zboží " +
            "vare vara varu tuote termék cikk produs ürün товар товара продукт προϊόν προϊόντος " +
            "商品 产品 產品 物料 货品 貨品 物品 製品 品目 상품 제품"),
        (Term.Product | Term.Name, "品名 品名称"),
        (Term.Item, "item アイテム"),
        (Term.Barcode, "barcode ean gtin upc asin isbn jan codebarre codeàbarres códigodebarras штрихкод 条码 条形码 條碼 バーコード"),
        (Term.Bin, "bin"),
        (Term.Number, "id no nr n num number nummer numéro numer numero číslo szám száma număr номер αριθμός 编号 編號 号 號 号码 番号 번호"),
        (Term.Code, "code cd cod ref reference referenz referencia referência referentie riferimento código codice kod kode kodu koodi " +
            "indeks symbol код κωδικός 编码 編碼 代码 代碼 コード ｺｰﾄﾞ 코드"),
        (Term.Name, "name title nom nombre nome naam nazwa název namn navn nimi név adı название 名称 名稱 名 명"),
        (Term.Description, "description desc bezeichnung beschreibung désignation libellé descripción descrizione descrição " +
            "omschrijving opis наименование"),
        (Term.Order, "order salesorder salesdocument salesdoc vbeln auftrag bestell bestellung verkaufsbeleg commande cde pedido orden " +
            "ordine ordini encomenda bestel bestelling zamówienie zamówienia objednávka objednávky ordre tilaus rendelés comandă " +
            "sipariş заказ заказа παραγγελία παραγγελίας 订单 訂單 注文 受注 オーダー 주문"),
        (Term.Document, "invoice transaction document doc receipt pick picklist picking purchase sale bill basket beleg rechnung " +
            "facture factura fattura fatura factuur faktura vente venta vendita venda verkauf 交易 销售 单据 伝票 売上 販売"),
        (Term.Order | Term.Number, "单号 單號"),
        (Term.Line, "line pos position posnr ligne línea riga righe linha regel pozycja rad linje 明細 明细 行"),
        (Term.Quantity, "quantity quantities qty qnty pcs piece unit count kwmeng lfimg menge anzahl stück stueck stk stückzahl quantité " +
            "qté cantidad cant unidades quantità qtà pezzi quantidade qtd qtde aantal hoeveelheid ilość množství počet antal antall " +
            "kvantitet mängd määrä kpl mennyiség cantitate miktar adet количество колво ποσότητα 数量 數量 件数 個数 个数 点数 数 수량"),
        (Term.Stock, "stock instock onhand inventory unrestricted labst bestand lagerbestand lager freiverwendbar enstock existencia " +
            "inventario giacenza estoque voorraad stan zapas saldo остаток 库存 庫存 在庫 現在庫 재고"),
        (Term.Available, "available fulfillable verfügbar disponible disponibile disponível beschikbaar 可用"),
        (Term.Date, "date day dt datum jour fecha día data giorno dag dato päivä päivämäärä pvm dátum tarih tarihi дата ημερομηνία " +
            "日期 日付 年月日 日 날짜 일자"),
        (Term.Time, "time timeofday hour clock uhrzeit zeit heure hora ora orario tijd godzina czas čas tid klockslag aika kellonaika " +
            "idő saat время ώρα 时间 時間 时刻 時刻 시간"),
        (Term.Date | Term.Time, "timestamp ts zeitstempel zeitpunkt horodatage tijdstip tidpunkt időpont 日時 일시"),
        (Term.Created, "created create creation placed ordered purchased entered entry sold erstellt erstellung angelegt " +
            "bestellt créé création commandée creado creación pedida creato creazione ordinata criado criação aangemaakt besteld " +
            "utworzenia 下单 下單 创建 建立 购买 订购 作成 登録 購入"),
        (Term.Created | Term.Date, "erdat"),
        (Term.Created | Term.Time, "erzet"),
        (Term.Document | Term.Date, "audat"),
        (Term.Shipped, "ship shipped shipping shipment dispatch despatch versand expédition envío spedizione verzend wysyłki " +
            "发货 發貨 出荷 発送"),
        (Term.Delivered, "delivery deliver delivered fulfilled fulfillment fulfilment completed liefer lieferung " +
            "livraison entrega consegna lever levering dostawy 交货 配送 納品"),
        (Term.Paid, "paid payment invoiced zahlung bezahlt paiement pago pagamento betaal 付款 支付 支払 入金"),
        (Term.Due, "due deadline cutoff promise promised required requested latest commitment by fällig fälligkeit frist wunsch " +
            "termin échéance limite vencimiento plazo scadenza prazo uiterste срок 最晚 截止 期限 期日 希望 締切"),
        (Term.Due | Term.Date, "vdatu 納期 交期 납기"),
        (Term.Total, "total totals sum gesamt totale totaal 合計 合计 总"),
        (Term.Status, "status state statut estado stato 状态 ステータス"),
        (Term.Other, "numberof noof price cost discount tax vat subtotal weight volume rate customer client zip postcode phone " +
            "level shelf floor priority size score index " +
            "location aisle zone age year month week rating expir birth bestbefore valid updated modified cancel return " +
            "earliest manufactur duration lead slot preis rabatt gewicht kunde ablauf haltbar dauer prix remise poids péremption " +
            "precio peso caducidad prezzo sconto preço prijs cena 价 金额 価格 単価 金額 重量 更新 有效期 賞味"),
        (Term.Filler, "at on of the and s de del du la le di do da d y e et und am um op internal external database seller merchant " +
            "amazon afn uom refund erstattung remboursement reembolso rimborso gmt utc の 主"),
    ];

    private static readonly Dictionary<string, Term> Terms = Lists
        .SelectMany(list => list.Words.Split(' ').Select(word => (Word: Letters.Fold(word), list.Term)))
        .DistinctBy(pair => pair.Word).ToDictionary();

    public static int Longest { get; } = Terms.Keys.Max(word => word.Length);

    /// <param name="word">Folded.</param>
    public static Term Of(ReadOnlySpan<char> word) =>
        Terms.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word, out var term) ? term : Term.None;
}
