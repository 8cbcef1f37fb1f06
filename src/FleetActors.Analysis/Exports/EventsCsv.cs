using System.Text;

namespace FleetActors.Analysis;

/// <summary>One row an event, with a column for every field of any kind. A cell of the grid takes two columns.</summary>
internal static class EventsCsv
{
    private static readonly EventField[] Columns =
        [.. EventSchema.Shapes.SelectMany(shape => shape.Fields).DistinctBy(field => field.Name)];

    /// <summary>For each kind, its field in each column, if it has one.</summary>
    private static readonly EventField?[][] FieldsOfKind = Array.ConvertAll(
        EventSchema.Shapes, shape => Array.ConvertAll(Columns, column => Array.Find(shape.Fields, f => f.Name == column.Name)));

    public static void Write(IEnumerable<ArraySegment<SimEvent>> batches, Stream stream)
    {
        using var csv = new CsvOutput(stream);
        csv.Row(["t", "kind", .. Columns.SelectMany(Headings)]);
        foreach (var batch in batches)
        {
            foreach (ref readonly var e in batch.AsSpan())
            {
                WriteEvent(csv, e);
            }
        }
    }

    private static bool IsCell(EventField field) => field.Slot is EventSlots.At or EventSlots.From;

    private static string[] Headings(EventField column) =>
        IsCell(column) ? [column.Name + "_x", column.Name + "_y"] : [column.Name];

    private static void WriteEvent(CsvOutput csv, in SimEvent e)
    {
        csv.Seconds(e.Time);
        csv.Text(EventSchema.Of(e.Kind).Name);
        for (var column = 0; column < Columns.Length; column++)
        {
            var field = FieldsOfKind[(int)e.Kind][column];
            if (IsCell(Columns[column]))
            {
                Cell? cell = field is null ? null : EventValues.Cell(e, field.Slot);
                csv.Number(cell?.X);
                csv.Number(cell?.Y);
            }
            else
            {
                WriteField(csv, e, field);
            }
        }

        csv.EndRow();
    }

    private static void WriteField(CsvOutput csv, in SimEvent e, EventField? field)
    {
        switch (field?.Slot)
        {
            case null: csv.Number(null); break;
            case EventSlots.Setup: csv.Text(Encoding.UTF8.GetString(SetupJson.ToBytes((Setup)e.Detail!))); break;
            case EventSlots.Items: csv.Text($"[{string.Join(' ', e.Items)}]"); break;
            case EventSlots.Start: csv.Seconds(e.Start); break;
            case EventSlots.Tag when field.Tags is { } names: csv.Text(names[e.Tag]); break;
            case EventSlots.Tag: csv.Flag(e.Tag != 0); break;
            default: csv.Number(EventValues.Number(e, field.Slot)); break;
        }
    }
}
