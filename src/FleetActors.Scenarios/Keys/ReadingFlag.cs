namespace FleetActors.Scenarios;

/// <summary>A flag that says how to read the user's files. It is named after its key.</summary>
/// <param name="Separators">What parts the items of a list within one value.</param>
internal sealed record ReadingFlag(string Key, string Takes, string Description, string Separators = "", bool Repeatable = false)
{
    public static readonly ReadingFlag[] All =
    [
        new("orders.sku-column", "COLUMN", "The orders' SKU column, by heading or position from 1. Style,Size joins two.", ",", true),
        new("orders.time-column", "COLUMN|none", "Their time column, or Day,Clock. With none, the demand rate paces them.", ",", true),
        new("orders.quantity-column", "COLUMN|none", "Their quantity column. With none, every line counts."),
        new("orders.order-column", "COLUMN|none", "Their order numbers. With none, each line is an order."),
        new("orders.due-column", "COLUMN|none", "In orders mode, their due times, or Day,Clock. With none, the rule holds.", ",", true),
        new("orders.header", "yes|no", "Whether columns given by position have a header."),
        new("orders.sheet", "NAME", "The workbook's sheet that holds the orders. Repeatable.", Repeatable: true),
        new("orders.date-order", "ORDER", "How to read 03/04/24: day-first, month-first, year-first."),
        new("orders.time-unit", "UNIT", "For times that are plain numbers: microseconds, milliseconds, seconds, minutes, days."),
        new("orders.working-hours", "FROM-TO", "Dates with no time are spread over these. Without it, 08:00-16:00.", "-,"),
        new("orders.blank-times", "above|skip", "What a line with no time gets. Without it, the time of its order if that has one."),
        new("orders.bad-lines", "refuse|skip", "What to do with order lines that cannot be read. Without it, refuse."),
        new("files.encoding", "NAME", "The code page of files that are not Unicode, such as windows-1250."),
        new("files.decimal-mark", "point|comma", "How to read a number such as 1,234."),
    ];

    public string Name => "--" + Key.Split('.')[^1];

    public HoconValue Value(string[] given, SourceLine at)
    {
        HoconValue[] items =
        [
            .. given.SelectMany(value => Separators == "" ? [value] : value.Split([.. Separators], StringSplitOptions.TrimEntries))
                .Select(text => new HoconText(at, text)),
        ];
        return items is [var only] ? only : new HoconList(at, items);
    }
}
