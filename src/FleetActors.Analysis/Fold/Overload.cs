namespace FleetActors.Analysis;

/// <summary>
/// Tells whether the warehouse keeps up. It looks at the lowest backlog in each quarter of a stretch of time, so a rush that
/// clears overnight does not count, however high it was. All times are numbers of slices, and a stretch excludes its end.
/// </summary>
/// <param name="cuts">Where demand or the fleet changes, rising.</param>
/// <param name="opening">The backlog that is there on purpose.</param>
internal sealed class Overload(List<BacklogSlice> slices, int[] cuts, long opening, int inHand, double day)
{
    /// <summary>A backlog of so many requests for each robot and workstation need not grow to be an overload.</summary>
    private const int StandingFactor = 5;

    /// <summary>Whether a request of this stretch can have met an overload, or the queue that one left.</summary>
    public bool Touches(int from, int until)
    {
        var busyPeriods = Spells();
        if (FallsBehind(0, slices.Count, inHand) && (cuts is [] || busyPeriods[^1].From < until))
        {
            return true;
        }

        var rushes = busyPeriods.FindAll(ClearsUnaided);
        if (busyPeriods is [.., var last] && EndsBehind(last, rushes, until))
        {
            return true;
        }

        var longestRush = rushes.Select(busy => busy.Until - busy.From).DefaultIfEmpty().Max();
        return cuts.Prepend(0).Zip(cuts.Append(slices.Count)).Append((from, until)).Any(part =>
        {
            var (start, end) = part;
            var busy = busyPeriods.Find(busy => busy.From < end && end <= busy.Until);
            var length = busy.Until - busy.From;
            if (busy.Until <= from || (length < day && length <= 2 * longestRush))
            {
                return false;
            }

            // A part is short, and one of many, so its backlog must be beyond doubt.
            var late = Math.Max(start, busy.From);
            var least = StandingFactor * inHand;
            return (start < until && FallsBehind(start, end, least))
                || (late < until && end - late >= day && FallsBehind(late, end, least));
        });
    }

    /// <summary>
    /// Whether the backlog is still growing when the demand ends, beyond anything that has cleared before. It may have begun to at any
    /// time, so ever shorter ends of the last busy period are tried.
    /// </summary>
    private bool EndsBehind((int From, int Until) last, List<(int From, int Until)> rushes, int until)
    {
        long Height((int From, int Until) busy) => slices[busy.From..busy.Until].Max(slice => slice.Lowest) - opening;
        var atEnd = slices[^1].Lowest - opening;
        if (last.Until < slices.Count || 2 * atEnd < Height(last) || rushes.Exists(rush => atEnd <= 2 * Height(rush)))
        {
            return false;
        }

        for (var length = last.Until - last.From; length >= 4 && last.Until - length < until; length = length * 2 / 3)
        {
            if (FallsBehind(last.Until - length, last.Until, StandingFactor * inHand, mustGrow: true))
            {
                return true;
            }
        }

        return false;
    }

    private bool ClearsUnaided((int From, int Until) busy) =>
        busy.Until < slices.Count && !cuts.Any(cut => busy.From < cut && cut <= busy.Until);

    /// <summary>The stretches in which the backlog never clears.</summary>
    private List<(int From, int Until)> Spells()
    {
        List<(int From, int Until)> busyPeriods = [];
        for (int from = 0, i = 0; i <= slices.Count; i++)
        {
            if (i == slices.Count || slices[i].Lowest - opening <= inHand)
            {
                busyPeriods.AddRange(from < i ? [(from, i)] : []);
                from = i + 1;
            }
        }

        return busyPeriods;
    }

    /// <param name="least">The excess that the last quarter must stay above.</param>
    private bool FallsBehind(int from, int until, int least, bool mustGrow = false)
    {
        if (until - from < 4)
        {
            return false;
        }

        var stretch = slices[from..until];
        long Lowest(int quarter) => stretch[(quarter * stretch.Count / 4)..((quarter + 1) * stretch.Count / 4)].Min(slice => slice.Lowest);
        var second = Lowest(1);
        var third = Lowest(2);
        var fourth = Lowest(3);
        var standing = Math.Min(third, fourth) - opening;

        // Chance alone moves the queue of n requests by about the root of n.
        var grows = second < third && third < fourth && fourth - second > Math.Sqrt(stretch.Sum(slice => slice.Arrivals));

        // One trip serves all who wait for its bin, so too small a fleet can level off at a backlog of hours.
        var staysHigh = !mustGrow && standing > StandingFactor * inHand && fourth >= 0.8 * third;
        return standing > inHand && fourth - opening > least && (grows || staysHigh);
    }
}
