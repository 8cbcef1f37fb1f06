using System.Text;

namespace FleetActors.Analysis;

/// <summary>One row an event, with a column for every field of any kind. A cell of the grid takes two columns.</summary>
internal static class EventsTable
{
    private static readonly EventField[] Columns =
        [.. EventSchema.Shapes.SelectMany(shape => shape.Fields).DistinctBy(field => field.Name)];

    /// <summary>For each kind, its field in each column, if it has one.</summary>
    private static readonly EventField?[][] FieldsOfKind = Array.ConvertAll(
        EventSchema.Shapes, shape => Array.ConvertAll(Columns, column => Array.Find(shape.Fields, f => f.Name == column.Name)));

    public static void Write(IEnumerable<ArraySegment<SimEvent>> batches, ITableOutput table)
    {
        table.Begin([new("t", ColumnType.Seconds), new("kind", ColumnType.Text), .. Columns.SelectMany(Headings)]);
        foreach (var batch in batches)
        {
            foreach (ref readonly var e in batch.AsSpan())
            {
                WriteEvent(table, e);
            }
        }
    }

    private static bool IsCell(EventField field) => field.Slot is EventSlots.At or EventSlots.From;

    private static Column[] Headings(EventField column) => column.Slot switch
    {
        EventSlots.At or EventSlots.From => [new(column.Name + "_x", ColumnType.Number), new(column.Name + "_y", ColumnType.Number)],
        EventSlots.Setup => [new(column.Name, ColumnType.Text)],
        EventSlots.Items => [new(column.Name, ColumnType.Numbers)],
        EventSlots.Start => [new(column.Name, ColumnType.Seconds)],
        EventSlots.Tag => [new(column.Name, column.Tags is null ? ColumnType.Flag : ColumnType.Text)],
        _ => [new(column.Name, ColumnType.Number)],
    };

    private static void WriteEvent(ITableOutput table, in SimEvent e)
    {
        table.Seconds(e.Time);
        table.Text(EventSchema.Of(e.Kind).Name);
        for (var column = 0; column < Columns.Length; column++)
        {
            var field = FieldsOfKind[(int)e.Kind][column];
            if (IsCell(Columns[column]))
            {
                Cell? cell = field is null ? null : EventValues.Cell(e, field.Slot);
                table.Number(cell?.X);
                table.Number(cell?.Y);
            }
            else
            {
                WriteField(table, e, field);
            }
        }

        table.EndRow();
    }

    private static void WriteField(ITableOutput table, in SimEvent e, EventField? field)
    {
        switch (field?.Slot)
        {
            case null: table.Empty(); break;
            case EventSlots.Setup: table.Text(Encoding.UTF8.GetString(SetupJson.ToBytes((Setup)e.Detail!))); break;
            case EventSlots.Items: table.Numbers(e.Items); break;
            case EventSlots.Start: table.Seconds(e.Start); break;
            case EventSlots.Tag when field.Tags is { } names: table.Text(names[e.Tag]); break;
            case EventSlots.Tag: table.Flag(e.Tag != 0); break;
            default: table.Number(EventValues.Number(e, field.Slot)); break;
        }
    }
}
