namespace FleetActors.Scenarios;

/// <summary>What a column can be for, and how well each heading says so.</summary>
/// <param name="rank">Lower is more telling. Null if the heading does not say so.</param>
/// <param name="first">Within a rank these come first, in this order, so that a file keeps the reading that release 1 gave it.</param>
internal sealed class ColumnRole(Func<Heading, int?> rank, params string[] first)
{
    private const Term Goods = Term.Sku | Term.Product | Term.Item;
    private const Term Id = Term.Number | Term.Code;
    private const Term Naming = Term.Name | Term.Description;
    private const Term Paper = Term.Order | Term.Document;

    private readonly string[] first = Array.ConvertAll(first, TableRow.Bare);

    public static ColumnRole Sku { get; } = new(
        heading => heading switch
        {
            _ when heading.Is(Term.Sku, Goods | Id | Term.Line | Term.Order) => 0,

            // A product line is a category.
            _ when heading.Has(Term.Line) && !heading.IsOfLine => null,
            _ when heading.Is(Term.Product, Term.Item | Id | Term.Line) || heading.Is(Term.Item, Id) => heading.Has(Id) ? 1 : 2,
            _ when heading.Is(Term.Bin, Term.Number) => 3,
            _ when heading.Is(Term.Barcode, Goods | Id | Term.Line) => 4,
            _ when heading.Is(Term.Code) => 5,
            _ when heading.Has(Naming) && heading.Is(Goods, Naming | Term.Line | Term.Order) => 6,
            _ when heading.Is(Term.Description) => 7,
            _ => null,
        },
        "sku", "sku id", "sku code", "sku number", "stock code", "item code", "item id", "item number", "item no",
        "product code", "product id", "product number", "article number", "article no", "article code", "article id",
        "part number", "part no", "material number", "artikelnummer", "article", "artikel", "material", "product", "item", "bin", "bin id");

    public static ColumnRole Quantity { get; } = new(
        // A unit, or a sales unit, is one of measure.
        heading => !heading.Is(Term.Quantity, Goods | Paper | Term.Line | Term.Created | Term.Total | Term.Afterwards)
            || heading.Bare.EndsWith("UNIT", StringComparison.Ordinal) ? null
            : heading.Has(Term.Total) ? 2 : heading.Has(Term.Afterwards) ? 1 : 0,
        "quantity", "qty", "order quantity", "order qty", "quantity ordered", "qty ordered", "pick quantity", "pick qty",
        "pcs", "pieces", "units", "menge", "anzahl");

    public static ColumnRole Stock { get; } = new(
        heading => !heading.Is(Term.Stock | Term.Quantity | Term.Available, Goods | Term.Total) ? null
            : heading.Has(Term.Available) ? 2 : heading.Has(Term.Stock) ? 0 : 1,
        "on hand", "quantity on hand", "qty on hand", "stock", "in stock", "quantity", "qty", "units", "pcs");

    public static ColumnRole Order { get; } = new(
        // Sales are money, and orders a count.
        heading => !heading.Is(Paper, Id | Term.Name) || (heading.IsPlural && !heading.Has(Id)) ? null : heading.Has(Term.Document) ? 1 : 0,
        "order number", "order no", "order nr", "order id", "order ref", "order reference", "order", "sales order");

    /// <summary>When the order came, or failing that when something was done about it.</summary>
    public static ColumnRole Time { get; } = new(
        heading => !heading.Is(Term.When | Term.Created | Term.Afterwards, Paper | Term.Line | Term.Item) ? null
            : heading.Has(Term.Afterwards) ? 2 : heading.Has(Term.Created | Term.Order) || !heading.Has(Paper) ? 0 : 1,
        "timestamp", "date time", "order timestamp", "order date time", "ordered at", "created at",
        "order date", "date", "invoice date", "pick date", "datum", "day", "ship date",
        "order time", "time", "invoice time", "pick time", "time of day", "uhrzeit", "zeit");

    public static ColumnRole Due { get; } = new(
        heading => !heading.Is(Term.Due, Term.When | Term.Order | Term.Shipped | Term.Delivered) ? null
            : heading.Has(Term.Delivered) ? 1 : 0,
        "due at", "due date time", "due date", "due", "deadline", "ship by", "ship by date", "latest ship date");

    private static ColumnRole[] All => [Sku, Quantity, Stock, Order, Time, Due];

    /// <summary>How many of the cells are usual headings.</summary>
    public static int Count(IEnumerable<string> cells) =>
        cells.Select(cell => new Heading(cell)).Count(heading => Array.Exists(All, role => role.Rank(heading) is not null));

    /// <summary>Just these headings, in this order.</summary>
    public static ColumnRole Named(params string[] headings) =>
        new(heading => headings.Any(name => TableRow.Bare(name) == heading.Bare) ? 0 : null, headings);

    public int? Rank(Heading heading) => rank(heading);

    public bool IsFirst(Heading heading) => first.Contains(heading.Bare);

    /// <summary>The columns whose headings say so, the most telling first.</summary>
    public int[] In(Heading[] header) =>
    [
        .. Enumerable.Range(0, header.Length).Where(column => Rank(header[column]) is not null)
            .OrderBy(column => Rank(header[column])).ThenBy(column => (uint)Array.IndexOf(first, header[column].Bare)),
    ];

    public bool IsIn(TableRow row) => row.Cells.Any(cell => Rank(new Heading(cell)) is not null);
}
