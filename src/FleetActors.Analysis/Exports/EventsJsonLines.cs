using System.Buffers;
using System.Text.Json;

namespace FleetActors.Analysis;

/// <summary>One JSON object a line.</summary>
internal static class EventsJsonLines
{
    public static void Write(IEnumerable<ArraySegment<SimEvent>> batches, Stream stream)
    {
        var lines = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(lines, new JsonWriterOptions { SkipValidation = true });
        foreach (var batch in batches)
        {
            foreach (ref readonly var e in batch.AsSpan())
            {
                WriteEvent(json, e);
                json.Flush();
                json.Reset();
                lines.Write("\n"u8);
            }

            stream.Write(lines.WrittenSpan);
            lines.ResetWrittenCount();
        }
    }

    private static void WriteEvent(Utf8JsonWriter json, in SimEvent e)
    {
        var shape = EventSchema.Of(e.Kind);
        json.WriteStartObject();
        WriteSeconds(json, "t", e.Time);
        json.WriteString("kind"u8, shape.Name);
        foreach (var field in shape.Fields)
        {
            WriteField(json, e, field);
        }

        json.WriteEndObject();
    }

    private static void WriteField(Utf8JsonWriter json, in SimEvent e, EventField field)
    {
        switch (field.Slot)
        {
            case EventSlots.Setup: SetupJson.WriteFields(json, (Setup)e.Detail!); break;
            case EventSlots.Items: WriteList(json, field.Name, e.Items); break;
            case EventSlots.Start: WriteSeconds(json, field.Name, e.Start); break;
            case EventSlots.Tag when field.Tags is { } names: json.WriteString(field.Name, names[e.Tag]); break;
            case EventSlots.Tag: json.WriteBoolean(field.Name, e.Tag != 0); break;
            case EventSlots.At or EventSlots.From:
                var cell = EventValues.Cell(e, field.Slot);
                WriteList(json, field.Name, [cell.X, cell.Y]);
                break;
            case var slot when EventValues.Number(e, slot) is { } number: json.WriteNumber(field.Name, number); break;
            case EventSlots.Quantity: json.WriteNull(field.Name); break;
        }
    }

    private static void WriteSeconds(Utf8JsonWriter json, string name, SimTime time)
    {
        json.WritePropertyName(name);
        json.WriteRawValue(SecondsText.Of(time, stackalloc char[SecondsText.Longest]), skipInputValidation: true);
    }

    private static void WriteList(Utf8JsonWriter json, string name, ReadOnlySpan<int> items)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteNumberValue(item);
        }

        json.WriteEndArray();
    }
}
