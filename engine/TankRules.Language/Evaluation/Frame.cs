using System.Runtime.CompilerServices;
using TankRules.Language.Binding;
using TankRules.Language.Kernels;
using TankRules.Language.Procedures;
using TankRules.Language.Syntax;

namespace TankRules.Language.Evaluation;

/// <summary>A compiled formula.</summary>
internal delegate double Code(Frame frame);

/// <summary>
/// One evaluation of a standard's rules over one set of inputs. Each value is calculated once, when first needed.
/// </summary>
internal sealed partial class Frame
{
    // A NaN that no operation produces.
    private const long Pending = 0x7FF8_0000_0000_BEEF;

    private readonly double[] _single;
    private readonly double[]?[] _byItem;
    private readonly List<int> _calculated = [];
    private readonly IReadOnlyDictionary<double, string> _texts;
    private Invocations? _invocations;
    private Kernel? _kernel;
    private double[]?[]? _utilisations;

    public Frame(Standard standard, InputValues inputs, ProcedureContext? context = null)
        : this(standard.Definitions.Count, standard.Texts, inputs, context) { }

    public Frame(Model model, InputValues inputs)
        : this(model.Definitions.Count, model.Texts, inputs, null) { }

    private Frame(
        int definitions,
        IReadOnlyDictionary<double, string> texts,
        InputValues inputs,
        ProcedureContext? context
    )
    {
        _single = NewCells(definitions);
        _byItem = new double[]?[definitions];
        _texts = texts;
        Inputs = inputs;
        Context = context ?? ProcedureContext.Plain;
    }

    public InputValues Inputs { get; private set; }

    public ProcedureContext Context { get; set; }

    /// <summary>The values of the rules that have one, by index, for a kernel to fill.</summary>
    public double[] Cells => _single;

    public Invocations Invocations => _invocations ??= new Invocations(this);

    /// <param name="item">From 1, and within the rule's set; 0 for a rule with one value.</param>
    /// <returns>NaN when it is undecided or does not apply.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Value(Definition rule, int item = 0) =>
        IsKnown(rule, item, out var value) ? value : FillCell(rule, item);

    /// <summary>
    /// Whether anything has asked for the value yet. It cannot tell once a kernel has filled the frame.
    /// </summary>
    public bool HasRead(Definition rule, int item) => IsKnown(rule, item, out _);

    /// <summary>Forgets every value and takes other inputs, which costs less than a new frame.</summary>
    /// <param name="kernel">
    /// Calculates its rules at once, once it has been asked often enough to be worth compiling.
    /// </param>
    public void Restart(InputValues inputs, Kernel? kernel = null)
    {
        if (kernel != _kernel)
        {
            _calculated.AddRange(Enumerable.Range(0, _single.Length));
            _kernel = kernel;
            _utilisations = null;
        }

        foreach (var index in _calculated)
        {
            _single[index] = BitConverter.Int64BitsToDouble(Pending);
            _byItem[index] = null;
        }

        _calculated.Clear();
        Inputs = inputs;
        _overrun = null;
        _invocations = null;
        _base = 0;
        _top = 0;
        _depth = 0;
        _stepsTaken = 0;
        kernel?.Fill(this);
    }

    /// <summary>Room for a kernel to put the value of each item, by the number of the item.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double[] ItemCells(int index, int size) =>
        _byItem[index] is { } cells && cells.Length > size ? cells : NewItemCells(index, size);

    /// <summary>Room for a kernel to put a check's utilisations, by the number of the item.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double[] UtilisationCells(int index, int size) =>
        (_utilisations ??= new double[]?[_single.Length])[index] is { } cells && cells.Length > size
            ? cells
            : _utilisations[index] = new double[size + 1];

    /// <summary>The item's number if the set has such an item; else 0.</summary>
    public int ItemOf(Definition set, double index) => Arithmetic.Item(index, Value(set));

    /// <summary>1, 0, or NaN when it cannot be told.</summary>
    public double Applies(Definition rule, int item) =>
        rule.AppliesWhen is { } condition ? Run(rule, item, condition.Code) : 1;

    /// <summary>Null when the check is undecided, or no ratio agrees with its verdict.</summary>
    public double? Utilisation(Definition check, int item)
    {
        var holds = Value(check, item);
        if (double.IsNaN(holds))
        {
            return null;
        }

        var ratio = _utilisations?[check.Index] is { } filled ? filled[item] : CalculateUtilisation(check, item);
        var agrees = holds == 1 ? Arithmetic.AtMost(ratio, 1) : Arithmetic.AtLeast(ratio, 1);
        return ratio >= 0 && agrees == 1 ? ratio : null;
    }

    /// <summary>
    /// A limit for each item of the same set is asked for that item; any other, for all of its items.
    /// </summary>
    public double Hold(IReadOnlyList<Definition> limits, Definition? set, int item)
    {
        var all = 1.0;
        for (var i = 0; i < limits.Count; i++)
        {
            var limit = limits[i];
            if (limit.Set is null || (limit.Set == set && item > 0))
            {
                all = Arithmetic.And(all, Value(limit, limit.Set is null ? 0 : item));
                continue;
            }

            var size = Value(limit.Set);
            all = double.IsNaN(size) ? Arithmetic.And(all, size) : all;
            for (var each = 1; each <= size; each++)
            {
                all = Arithmetic.And(all, Value(limit, each));
            }
        }

        return all;
    }

    public string TextOf(double code) => Inputs.TextOf(code) ?? _texts.GetValueOrDefault(code) ?? "";

    /// <summary>The result of the first case that holds, with the rule's locals in force.</summary>
    public double ResultOf(Definition rule)
    {
        if (CaseOf(rule) is not { Formula: { } formula } taken)
        {
            return double.NaN;
        }

        var value = formula.Code(this);
        value = taken.ResultUnit is { } unit ? Arithmetic.Finite(unit.ToSi(value)) : value;
        if (rule.Kind == RuleKind.Items)
        {
            return SizeOfSet(value);
        }

        return rule.Type.Kind == TypeKind.Count ? Arithmetic.Whole(value) : value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double SizeOfSet(double value) =>
        value is < 0 or > Limits.Items ? double.NaN : Arithmetic.Whole(value);

    private static double[] NewCells(int count)
    {
        var cells = new double[count];
        Array.Fill(cells, BitConverter.Int64BitsToDouble(Pending));
        return cells;
    }

    // Out of line, so that kernels stay short.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private double[] NewItemCells(int index, int size) => _byItem[index] = new double[size + 1];

    private Case? CaseOf(Definition rule)
    {
        for (var i = 0; i < rule.Cases.Count; i++)
        {
            var holds = rule.Cases[i].Condition?.Code(this) ?? 1;
            if (holds != 0)
            {
                return holds == 1 ? rule.Cases[i] : null;
            }
        }

        return null;
    }

    private double CalculateUtilisation(Definition check, int item) =>
        Run(check, item, frame => frame.CaseOf(check)?.Utilisation?.Code(frame) ?? double.NaN);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsKnown(Definition rule, int item, out double value)
    {
        if (item == 0)
        {
            value = _single[rule.Index];
        }
        else
        {
            value = _byItem[rule.Index] is { } cells ? cells[item] : BitConverter.Int64BitsToDouble(Pending);
        }

        return BitConverter.DoubleToInt64Bits(value) != Pending;
    }

    private double FillCell(Definition rule, int item)
    {
        if (item == 0)
        {
            return _single[rule.Index] = Calculate(rule, item);
        }

        var cells = _byItem[rule.Index] ??= NewCells((int)Value(rule.Set!) + 1);
        return cells[item] = Calculate(rule, item);
    }

    private double Calculate(Definition rule, int item)
    {
        _calculated.Add(rule.Index);
        if (rule.Kind == RuleKind.Input)
        {
            var given = Inputs.Get(rule, item);
            if (!double.IsNaN(given) || rule.Cases.Count == 0)
            {
                return double.IsNaN(given) && rule.Syntax.DefaultsToEmpty ? 0 : given;
            }
        }

        return Run(rule, item, Compiler.BodyOf(rule));
    }
}
