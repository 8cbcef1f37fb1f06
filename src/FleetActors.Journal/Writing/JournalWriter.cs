using System.Threading.Channels;

namespace FleetActors.Journal;

/// <summary>
/// Appends one run to a new journal. Events are encoded on the caller's thread; the database starts and is written on
/// others, so the caller waits only when it is far ahead of the disk.
/// </summary>
internal sealed class JournalWriter : IDisposable
{
    /// <summary>About 20 MB, which covers the start-up of the database.</summary>
    private const int MostWaitingRows = 512;

    private readonly Channel<Row> rows = Channel.CreateBounded<Row>(MostWaitingRows);
    private readonly EventEncoder encoder = new();
    private readonly string path;
    private readonly Task storing;

    public JournalWriter(string path, RunHeader header)
    {
        this.path = path;
        Enqueue(header.ToRow());
        storing = Task.Run(Store);
    }

    public void Append(ReadOnlySpan<SimEvent> events)
    {
        foreach (ref readonly var e in events)
        {
            encoder.Add(e);
            if (encoder.IsFull)
            {
                Enqueue(encoder.TakeRow());
            }
        }
    }

    /// <summary>Returns when everything is on disk.</summary>
    public void Close(RunEnding ending)
    {
        if (!encoder.IsEmpty)
        {
            Enqueue(encoder.TakeRow());
        }

        Enqueue(ending.ToRow());
        rows.Writer.TryComplete();
        storing.GetAwaiter().GetResult();
    }

    /// <summary>After a failure elsewhere, keeps the events that led up to it. It throws nothing of its own.</summary>
    public void Dispose()
    {
        if (!encoder.IsEmpty)
        {
            rows.Writer.TryWrite(encoder.TakeRow());
        }

        rows.Writer.TryComplete();
        Task.WaitAny(storing);
    }

    private void Enqueue(Row row)
    {
        try
        {
            rows.Writer.WriteAsync(row).AsTask().GetAwaiter().GetResult();
        }
        catch (ChannelClosedException)
        {
            storing.GetAwaiter().GetResult();
            throw;
        }
    }

    private async Task Store()
    {
        try
        {
            await RowStore.StoreAll(rows.Reader, path);
        }
        catch (Exception e)
        {
            rows.Writer.TryComplete();
            throw new IOException($"The journal {path} cannot be written: {e.GetBaseException().Message}", e);
        }
    }
}
