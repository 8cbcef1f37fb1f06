namespace FleetActors.Model;

/// <summary>Letters in order of delivery: a binary heap that compares in line, as every message passes through it.</summary>
internal sealed class Calendar
{
    private Letter[] heap = new Letter[16];
    private int count;

    public SimTime Next => count == 0 ? SimTime.Never : heap[0].At;

    /// <summary>In no particular order.</summary>
    public ReadOnlySpan<Letter> Pending => heap.AsSpan(0, count);

    public void Add(in Letter letter)
    {
        if (count == heap.Length)
        {
            Array.Resize(ref heap, 2 * count);
        }

        var i = count++;
        for (; i > 0 && letter.Precedes(heap[(i - 1) / 2]); i = (i - 1) / 2)
        {
            heap[i] = heap[(i - 1) / 2];
        }

        heap[i] = letter;
    }

    public Letter Take()
    {
        var (first, last, i) = (heap[0], heap[--count], 0);
        for (var child = 1; child < count; i = child, child = (2 * child) + 1)
        {
            child += child + 1 < count && heap[child + 1].Precedes(heap[child]) ? 1 : 0;
            if (!heap[child].Precedes(last))
            {
                break;
            }

            heap[i] = heap[child];
        }

        heap[i] = last;
        heap[count] = default;
        return first;
    }
}
