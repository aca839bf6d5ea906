namespace Junctions.Networks.Checks;

/// <summary>A key path in a scenario, and the checks that any value there may be put to. Absent values pass.</summary>
internal readonly struct Place(List<Problem> problems, string path)
{
    public Place this[string key] => new(problems, path.Length == 0 ? key : $"{path}.{key}");

    public Place this[int index] => new(problems, $"{path}[{index}]");

    /// <summary>Searching a huge network for near names is slow, so only the first problems get that help.</summary>
    public bool WorthSuggesting => problems.Count < 25;

    public void Refuse(string message)
    {
        if (problems.Count < Limits.Problems)
        {
            problems.Add(new Problem(path, message));
        }
    }

    public void RefuseIf(bool wrong, string message)
    {
        if (wrong)
        {
            Refuse(message);
        }
    }

    public bool Number(double? value, Bounds bounds)
    {
        if (value is not { } number || bounds.Hold(number))
        {
            return true;
        }

        Refuse($"{Wording.Number(number)} is not possible here. Give a value {bounds}.");
        return false;
    }

    public void Choice<T>(T? value)
        where T : struct, Enum
    {
        if (value is { } choice && !Enum.IsDefined(choice))
        {
            Refuse($"{choice} is not a choice. Use {Wording.OneOf(Enum.GetNames<T>())}.");
        }
    }

    public bool Point(Point? point) =>
        point is not { } at || (Number(at.X, Bounds.Coordinate) && Number(at.Y, Bounds.Coordinate));

    public bool Points(IReadOnlyList<Point> points)
    {
        var good = true;
        for (var i = 0; i < points.Count; i++)
        {
            good &= this[i].Point(points[i]);
        }

        return good;
    }

    /// <summary>Rows within bounds, whose keys never fall. Reports the first bad row only.</summary>
    public bool Table(IReadOnlyList<TableRow>? rows, Bounds keys, Bounds values, int fewest = 1, bool sorted = true)
    {
        if (rows?.Count < fewest)
        {
            Refuse($"The table is too short. Give at least {(fewest == 1 ? "one row" : $"{fewest} rows")}.");
            return false;
        }

        for (var i = 0; i < rows?.Count; i++)
        {
            var (key, value) = rows[i];
            if (!keys.Hold(key) || !values.Hold(value))
            {
                return this[i].Number(key, keys) && this[i].Number(value, values);
            }

            if (sorted && i > 0 && key < rows[i - 1].Key)
            {
                this[i].Refuse($"{Wording.Number(key)} comes after {Wording.Number(rows[i - 1].Key)}. Sort the rows by their first column.");
                return false;
            }
        }

        return true;
    }

    public void Series(Series? series, Bounds bounds)
    {
        switch (series)
        {
            case ConstantSeries constant:
                Number(constant.Value, bounds);
                break;
            case TableSeries table:
                Table(table.Rows, Bounds.Time, bounds);
                break;
            case GaussianSeries bell:
                var gaussian = this["gaussian"];
                gaussian["at"].Number(bell.At, Bounds.Time);
                gaussian["sigma"].Number(bell.Sigma, Bounds.Duration);
                _ = gaussian["base"].Number(bell.Base, bounds) && gaussian["peak"].Number(bell.Base + bell.Peak, bounds);
                break;
            case SineSeries wave:
                var sine = this["sine"];
                sine["period"].Number(wave.Period, Bounds.Duration);
                sine["phase"].Number(wave.Phase, Bounds.Any);
                _ = sine["mean"].Number(wave.Mean, bounds)
                    && sine["amplitude"].Reaches(wave.Mean - wave.Amplitude, bounds)
                    && sine["amplitude"].Reaches(wave.Mean + wave.Amplitude, bounds);
                break;
        }
    }

    public void Initial(InitialState? state, bool inList = false, bool still = false)
    {
        if (state is null)
        {
            return;
        }

        this["depth"].RefuseIf(state is { Depth: null, Level: null }, "The water has no height. Give a depth or a level.");
        RefuseIf(state is { Depth: not null, Level: not null }, "It has both a depth and a level. Keep one.");
        RefuseIf(state is { Velocity: not null, Discharge: not null }, "It has both a velocity and a discharge. Keep one.");
        RefuseIf(still && (state.Velocity ?? state.Discharge ?? 0) != 0, "Water here starts still. Give only a depth or a level.");
        this["until"].RefuseIf(!inList && state.Until is not null, "Only a channel's or a basin's states have an end. Remove it.");
        this["depth"].Number(state.Depth, Bounds.Depth);
        this["level"].Number(state.Level, Bounds.Level);
        this["velocity"].Number(state.Velocity, Bounds.Velocity);
        this["discharge"].Number(state.Discharge, Bounds.Discharge);
    }

    public void Initial(IReadOnlyList<InitialState> states, Bounds ends, bool still = false)
    {
        for (var i = 0; i < states.Count; i++)
        {
            var place = Listed(i, states.Count);
            place.Initial(states[i], inList: true, still);
            var until = place["until"];
            until.Number(states[i].Until, ends);
            until.RefuseIf(states[i].Until is null && i < states.Count - 1, "Only the last state may run to the end. Say where this one ends.");
            until.RefuseIf(i > 0 && states[i].Until <= states[i - 1].Until, "It ends before it starts. List the states in order.");
        }
    }

    /// <summary>An item of a list that is written without brackets when it has only one.</summary>
    public Place Listed(int index, int count) => count == 1 ? this : this[index];

    private bool Reaches(double value, Bounds bounds)
    {
        RefuseIf(!bounds.Hold(value), $"The series reaches {Wording.Number(value)}. Keep it {bounds}.");
        return bounds.Hold(value);
    }
}
