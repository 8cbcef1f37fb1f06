namespace FleetActors.Journal;

/// <summary>Reads a run back, once, from its start. Damage ends the reading with the last good time.</summary>
internal sealed class JournalReader : IDisposable
{
    private readonly string path;
    private readonly JournalTable table;
    private readonly EventDecoder decoder = new();
    private long eventsRead;
    private SimTime lastGoodTime;

    public JournalReader(string path)
    {
        (this.path, table) = (path, new JournalTable(path));
        try
        {
            Header = ReadHeader();
        }
        catch
        {
            table.Dispose();
            throw;
        }
    }

    public RunHeader Header { get; }

    /// <summary>Known once every batch has been read.</summary>
    public RunEnding Ending { get; private set; } = RunEnding.Missing;

    /// <summary>The events in canonical order. Each batch is valid until the next is asked for.</summary>
    public IEnumerable<ArraySegment<SimEvent>> Batches()
    {
        while (NextBatch() is { } events)
        {
            yield return events;
        }
    }

    public void Dispose() => table.Dispose();

    private RunHeader ReadHeader()
    {
        try
        {
            return table.Next() is { Type: Row.Header } row
                ? RunHeader.Read(row.CheckedPayload())
                : throw new InvalidDataException("it has no header row");
        }
        catch (InvalidDataException e)
        {
            throw new BadInputException(
                $"{path} is not a journal, or is damaged from its start ({e.Message}). Restore it, or run the scenario again.");
        }
        catch (NotSupportedException e)
        {
            throw new BadInputException($"{path} {e.Message}. This version reads format {RunHeader.Format}: use that one.");
        }
    }

    private ArraySegment<SimEvent>? NextBatch()
    {
        try
        {
            var row = table.Next();
            for (; row is { Type: Row.Closing }; row = table.Next())
            {
                Ending = RunEnding.Read(row.CheckedPayload());
            }

            return row is null ? default(ArraySegment<SimEvent>?) : EventsOf(row);
        }
        catch (InvalidDataException e)
        {
            throw new BadInputException(
                $"{path} is damaged: {e.Message}. It is good up to {lastGoodTime} ({eventsRead} events). "
                + "Restore it, or run the scenario again.");
        }
    }

    private ArraySegment<SimEvent> EventsOf(Row row)
    {
        var payload = row.CheckedPayload();
        var (range, events) = row.Type == Row.Events
            ? decoder.Decode(payload)
            : throw new InvalidDataException("a row is of a type that this version does not expect");
        if (range.FirstIndex != eventsRead)
        {
            throw new InvalidDataException($"the next row starts at event {range.FirstIndex}");
        }

        (eventsRead, lastGoodTime, Ending) = (eventsRead + range.Count, range.LastTime, RunEnding.Missing);
        return events;
    }
}
