using System.Runtime.InteropServices;

namespace FleetActors.Model;

/// <summary>Writes a track's answer to a <see cref="Look"/>, leaving out what is over before the robot could be there.</summary>
internal sealed class Lookout(Roads roads)
{
    private readonly List<Kept> kept = [];
    private int[] busy = new int[256];
    private int used;

    /// <param name="holds">In order of their start.</param>
    public void Add(Cell at, List<Hold> holds, Look look)
    {
        if (busy.Length < used + 2 + (2 * holds.Count))
        {
            Array.Resize(ref busy, 2 * (used + 2 + (2 * holds.Count)));
        }

        var (since, first, end) = (look.Since.Micros, used + 2, used + 2);
        var soonest = since + roads.SoonestOver(look.From, at);
        foreach (ref readonly var hold in CollectionsMarshal.AsSpan(holds))
        {
            if (hold.To.Micros <= soonest || hold.IsOwn(look.Robot))
            {
                continue;
            }

            var (from, to) = (Millis(hold.From.Micros - since), Millis(hold.To.Micros - since + 999));
            if (hold.IsForGood)
            {
                kept.Add(new Kept(at, from, hold.IsBin ? Keeper.Bin : Keeper.Robot));
            }
            else if (end > first && from <= busy[end - 1])
            {
                busy[end - 1] = Math.Max(busy[end - 1], to);
            }
            else
            {
                (busy[end], busy[end + 1], end) = (from, to, end + 2);
            }
        }

        if (end > first)
        {
            (busy[used], busy[used + 1], used) = (roads.Grid.IndexOf(at), (end - first) / 2, end);
        }
    }

    public void AddWish(Cell at) => kept.Add(new Kept(at, 0, Keeper.Wish));

    public Seen Take()
    {
        var seen = new Seen(busy[..used], [.. kept]);
        kept.Clear();
        used = 0;
        return seen;
    }

    private static int Millis(long micros) => (int)Math.Clamp(micros / 1000, 0, int.MaxValue);
}
